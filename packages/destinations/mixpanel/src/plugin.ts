import {
  createDestination,
  requireChoice,
  requireText,
  requireUrl,
  type DeliveryOptions,
  type Destination,
  type Reply,
  type Verdict,
} from '@x/delivery'
import { toItems } from './items'

/** The options of `mixpanel`. */
export interface MixpanelOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The project's token. */
  token: string
  /** Where the project's data is kept. Default `us`. */
  region?: 'us' | 'eu' | 'in'
  /** A host to use instead of the region's, with or without a scheme. */
  apiHost?: string
  /** The project's Identity Merge setting. Default `simplified`. */
  idMerge?: 'simplified' | 'original'
  /** The group key that `group` and `context.groupId` mean. Default `company`. */
  groupType?: string
}

/** Mixpanel's documents give both 10 MB and 2 MiB for a request. */
const LIMITS = { batchSize: 2000, batchBytes: 2e6, itemBytes: 1e6 }

/** `/track` discards what is older, and does not say so. */
const TRACK_MAX_AGE = 5 * 86_400_000

function read({ status, text }: Reply): Verdict | undefined {
  if (status !== 200 && status !== 400) return
  const reply = JSON.parse(text) as
    0 | { status?: unknown; failed_records?: { index: number; message: string }[] }
  if (status === 200) return reply === 0 || reply.status === 0 ? { failed: true } : {}
  // The valid events of such a request were stored, so none is sent again.
  const records = (reply && reply.failed_records) || []
  return { failed: !records.length || records.map(({ index }) => index), message: records[0]?.message }
}

/** Sends events, profiles and groups to Mixpanel. */
export function mixpanel<const Name extends string = 'mixpanel'>(
  options: MixpanelOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'mixpanel'
  const token = requireText(name, 'token', options?.token)
  const region = requireChoice(name, 'region', options.region ?? 'us', ['us', 'eu', 'in'])
  const host = requireUrl(
    name,
    'apiHost',
    options.apiHost ?? `api${region === 'us' ? '' : `-${region}`}.mixpanel.com`,
    '',
  )
  const isSimplified =
    requireChoice(name, 'idMerge', options.idMerge ?? 'simplified', ['simplified', 'original']) ===
    'simplified'
  const groupType = requireText(name, 'groupType', options.groupType ?? 'company')
  const inPage = typeof document !== 'undefined'
  const events = inPage ? 'track' : 'import'
  const credentials = btoa(`${token}:`)

  return createDestination(
    {
      name,
      url: `${host}/${events}`,
      account: token,
      secrets: [credentials, token],
      limits: LIMITS,
      defaults: { retryDelay: 2000, ...(inPage && { maxAge: TRACK_MAX_AGE }) },
      map: (args) => toItems(args, { token, groupType, isSimplified, events }),
      request: ({ json, key }) =>
        key === 'import'
          ? { url: `${host}/import?strict=1`, headers: { authorization: `Basic ${credentials}` }, body: json }
          : // With `ip=1` the location comes from the caller's address, which only in a page is the visitor's.
            { url: `${host}/${key}?verbose=1&ip=${+inPage}`, body: json },
      read,
    },
    options,
  )
}
