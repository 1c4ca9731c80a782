import {
  createDestination,
  requireChoice,
  requireText,
  requireUrl,
  type DeliveryOptions,
  type Destination,
} from '@x/delivery'
import { followVisits } from '@x/segment-spec'
import { toEvents } from './events'
import { read } from './reply'

/** The options of `amplitude`. */
export interface AmplitudeOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The project's API key. */
  apiKey: string
  /** Where the project's data is kept. Default `us`. */
  region?: 'us' | 'eu'
  /** A host to use instead of the region's, with or without a scheme. */
  apiHost?: string
  /** The kind of group that `group` and `context.groupId` mean. Default `company`. */
  groupType?: string
}

const HOSTS = { us: 'api2.amplitude.com', eu: 'api.eu.amplitude.com' }

/** Amplitude wants under 2,000 events and under 1 MB. */
const LIMITS = { batchSize: 1999, batchBytes: 990_000, itemBytes: 990_000 }

/**
 * Amplitude corrects a wrong clock by `client_upload_time`, so that must be the time of this attempt. Without
 * `min_id_length` it strips ids of under five characters, such as the user 42.
 */
const toBody = (apiKey: string, events: string): string =>
  `{"api_key":${JSON.stringify(apiKey)},"events":${events},"options":{"min_id_length":1},"client_upload_time":"${new Date().toISOString()}"}`

/** Sends all six calls to Amplitude. */
export function amplitude<const Name extends string = 'amplitude'>(
  options: AmplitudeOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'amplitude'
  const apiKey = requireText(name, 'apiKey', options?.apiKey)
  const region = requireChoice(name, 'region', options.region ?? 'us', ['us', 'eu'])
  const host = requireUrl(name, 'apiHost', options.apiHost ?? HOSTS[region], '')
  const groupType = requireText(name, 'groupType', options.groupType ?? 'company')
  const inPage = typeof document !== 'undefined'
  const browser = inPage
    ? { ip: '$remote', userAgent: navigator.userAgent, locale: navigator.language }
    : undefined
  const visitOf = followVisits()

  return createDestination(
    {
      name,
      url: `${host}/2/httpapi`,
      account: apiKey,
      secrets: [apiKey],
      limits: LIMITS,
      optionKeys: ['apiKey', 'region', 'apiHost', 'groupType'],
      userOf: (data, key) => (key ? [data.user_id] : [data.user_id, data.device_id]),
      map({ call, payload, abort }) {
        const { userId, anonymousId, previousId } = payload
        if (!userId && !anonymousId) return abort('no userId or anonymousId')
        if (call === 'alias' && previousId && previousId !== anonymousId) {
          // If a page could not read that API's reply, its retries would hold up every other event.
          if (inPage) return abort('two user ids can be linked only from a server')
          return [{ key: 'usermap', data: { user_id: previousId, global_user_id: userId } }]
        }
        return toEvents(call, payload, visitOf(call, payload), { groupType, browser }).map((data) => ({
          data,
        }))
      },
      request: ({ json, key }) =>
        key
          ? {
              url: `${host.replace(HOSTS.us, 'api.amplitude.com')}/usermap`,
              headers: { 'content-type': 'application/x-www-form-urlencoded' },
              body: `${new URLSearchParams({ api_key: apiKey, mapping: json })}`,
            }
          : { body: toBody(apiKey, json) },
      read,
    },
    options,
  )
}
