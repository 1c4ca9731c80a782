import {
  createDestination,
  requireChoice,
  requireText,
  requireUrl,
  type DeliveryOptions,
  type Destination,
  type VendorRequest,
} from '@x/delivery'
import type { Data } from '@x/core'
import { inBrowser } from '@x/core/kit'
import { followVisits } from '@x/segment-spec'
import { toItems } from './items'
import { pageMemory, serverMemory } from './memory'
import { read } from './reply'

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

/** A browser's worker is on the visitor's device as a page is, and cannot reach `/import` either. */
const inWebWorker = (): boolean => 'WorkerGlobalScope' in globalThis && 'indexedDB' in globalThis

const isCrossOrigin = (host: string): boolean =>
  (inBrowser() || inWebWorker()) && !host.startsWith('/') && new URL(host).origin !== location.origin

/** A form needs no preflight, and Mixpanel has refused the preflights for JSON before. */
const toBody = (host: string, json: string): VendorRequest =>
  isCrossOrigin(host)
    ? {
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: `data=${encodeURIComponent(json)}`,
      }
    : { body: json }

function userOf({ properties, $distinct_id, $group_id }: Data): [unknown, unknown] {
  const { distinct_id, $device_id, $anon_id } = (properties ?? {}) as Data
  return [`${distinct_id ?? $distinct_id ?? $group_id}`.replace(/^\$device:/, ''), $device_id ?? $anon_id]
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
  const onDevice = inPage || inWebWorker()
  const project = { token, groupType, isSimplified, events: onDevice ? 'track' : 'import' } as const
  const credentials = btoa(`${token}:`)
  const visitOf = followVisits()
  const memory = inPage ? pageMemory(`__${name}`) : serverMemory()

  const destination = createDestination(
    {
      name,
      // It names the stored queue.
      url: `${host}/${inPage ? 'track' : 'import'}`,
      account: token,
      secrets: [credentials, token],
      limits: LIMITS,
      optionKeys: ['token', 'region', 'apiHost', 'idMerge', 'groupType'],
      defaults: { retryDelay: 2000, ...(onDevice && { maxAge: TRACK_MAX_AGE }) },
      userOf,
      map: (args) => toItems(args, visitOf(args.call, args.payload), memory, project),
      request: ({ json, key }) =>
        key === 'import'
          ? {
              url: `${host}/import?strict=1`,
              headers: { authorization: `Basic ${credentials}` },
              body: json,
              compress: true,
            }
          : // With `ip=1` the location comes from the caller's address, which on a server is not the visitor's.
            { url: `${host}/${key}?verbose=1&ip=${+onDevice}`, ...toBody(host, json) },
      read,
    },
    options,
  )

  return {
    ...destination,
    reset: ({ instance }) => memory.clear(instance),
    purge(args) {
      if (args.payload.plugins.includes(name)) memory.purge(args.instance)
      return destination.purge?.(args)
    },
  }
}
