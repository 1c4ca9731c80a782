import { checkOption } from '@x/core/kit'
import { createDestination, type DeliveryOptions, type Destination } from '@x/delivery'
import { parseAddress, type Address } from './address'
import { borrowClient, openPool, type Database, type PostgresClient } from './database'
import { describeFailure } from './failures'
import { DEFAULT_TABLE, parseTableName } from './names'
import { toRow, type Row } from './row'
import { createWriter } from './writer'

/** The options of `postgres`. Give either `url` or `client`. */
export interface PostgresOptions<Name extends string = string> extends Omit<
  DeliveryOptions<Name>,
  'fetch' | 'compress'
> {
  /** Such as `postgres://user:password@host:5432/database`. */
  url?: string
  /** A `pg` pool or PGlite. It stays open when the instance closes. */
  client?: PostgresClient
  /** `table` or `schema.table`. Default `events`. */
  table?: string
}

/** The plugin that `postgres` returns. */
export type PostgresDestination<Name extends string = string> = Destination<Name> & {
  methods: {
    /** Connects and creates the table now, and not with the first batch. Rejects with the reason if it cannot. */
    prepare(): Promise<void>
  }
}

const LIMITS = { batchSize: 2000, batchBytes: 2_000_000, itemBytes: 1_000_000 }
const DEFAULT_TIMEOUT = 10_000

function chooseDatabase(name: string, options: PostgresOptions): Address & { open(): Database } {
  const { url, client, requestTimeout = DEFAULT_TIMEOUT } = options
  if (client != null) {
    checkOption(name, 'url', url == null, 'left out when "client" is given')
    checkOption(
      name,
      'client',
      typeof client.query === 'function',
      'a pg pool or PGlite, not a promise of one',
    )
    return { url: 'postgres://client', secrets: [], open: () => borrowClient(client) }
  }
  const address = parseAddress(url)
  const expected = 'a URL such as "postgres://user:password@host/database", with the password percent-encoded'
  checkOption(name, 'url', address, `${expected}. Or give "client"`)
  return { ...address, open: () => openPool(url!, requestTimeout) }
}

/** Writes all six calls to one table, with one row for each message id. */
export function postgres<const Name extends string = 'postgres'>(
  options: PostgresOptions<Name>,
): PostgresDestination<NoInfer<Name>> {
  const { name = 'postgres', table = DEFAULT_TABLE } = options ?? {}
  const tableName = parseTableName(table)
  checkOption(name, 'table', tableName, '"table" or "schema.table": up to 48 letters, digits and underscores')
  const { url, secrets, open } = chooseDatabase(name, options ?? {})
  const writer = createWriter(open, tableName)

  const destination = createDestination(
    {
      name,
      url,
      account: table,
      secrets,
      limits: LIMITS,
      optionKeys: ['url', 'client', 'table'],
      onUnknownOption: 'throw',
      map: ({ payload }) => [{ data: toRow(payload) }],
      userOf: (row) => [(row as Row).user_id, (row as Row).anonymous_id],
      send: ({ json }, signal) => writer.insert(json, signal),
      close: writer.close,
    },
    options,
  )

  async function prepare(): Promise<void> {
    const failure = await writer.prepare().catch(describeFailure)
    if (failure) throw new Error(`${name}: ${failure} (${url})`)
  }

  return { ...destination, methods: { ...destination.methods, prepare } }
}
