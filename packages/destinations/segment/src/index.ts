import {
  createDestination,
  requireText,
  requireUrl,
  type DeliveryOptions,
  type Destination,
} from '@x/delivery'
import { toSegmentEvent } from '@x/segment-spec'

/** The options of `segment`. */
export interface SegmentOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The source's write key. */
  writeKey: string
  /**
   * The host, with or without a scheme and `/v1`: `events.eu1.segmentapis.com` for the EU, a RudderStack data plane
   * or your own proxy. Default `api.segment.io`.
   */
  apiHost?: string
}

/** Segment takes 500 KB a batch, and answers 200 to more than 2,500 events but rejects them. */
const LIMITS = { batchSize: 2500, batchBytes: 480 * 1024, itemBytes: 32 * 1024 }

/** Sends all six calls to Segment's HTTP Tracking API, or to a service that speaks it. */
export function segment<const Name extends string = 'segment'>(
  options: SegmentOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'segment'
  const writeKey = requireText(name, 'writeKey', options?.writeKey)
  const host = requireUrl(name, 'apiHost', options.apiHost ?? 'api.segment.io', '')
  const credentials = btoa(`${writeKey}:`)
  // In a browser the caller's address and user agent are the visitor's.
  const client =
    typeof document === 'undefined'
      ? {}
      : { direct: true, userAgent: navigator.userAgent, locale: navigator.language }

  return createDestination(
    {
      name,
      url: `${host.replace(/\/v1$/, '')}/v1/batch`,
      account: writeKey,
      secrets: [credentials, writeKey],
      limits: LIMITS,
      map({ payload, abort }) {
        const event = toSegmentEvent(payload)
        // Segment would answer 200 and discard it.
        if (!event.userId && !event.anonymousId) return abort('no userId or anonymousId')
        event.context = { library: { name: '@x/segment' }, ...client, ...event.context }
        return [{ data: event }]
      },
      request: ({ json }) => ({
        // RudderStack reads the key only from this header.
        headers: { authorization: `Basic ${credentials}` },
        // Segment corrects each timestamp by `sentAt`, so that must be the time of this attempt.
        body: `{"batch":${json},"writeKey":${JSON.stringify(writeKey)},"sentAt":"${new Date().toISOString()}"}`,
      }),
      read({ status }) {
        if ([410, 460].includes(status)) return { retry: true }
        if ([501, 505, 511].includes(status)) return { failed: true }
      },
    },
    options,
  )
}
