import type { AnalyticsInstance, Call, Context, Data, Payload } from '@x/core'
import { report } from '@x/core/kit'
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
import { readPage, toCampaign, toSegmentEvent } from '@x/segment-spec'
import { serviceAt, stampEvents, STAMP_BYTES } from './clock'
import { checkCategoryMap, mapConsent, preferencesOf } from './consent'

/** The options of `segment`. */
export interface SegmentOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The source's write key. */
  writeKey: string
  /**
   * The host, with or without a scheme and `/v1`: `events.eu1.segmentapis.com` for the EU, a RudderStack data plane
   * or your own proxy. Default: the host that `@x/settings` names, or else `api.segment.io`.
   */
  apiHost?: string
  /** Who is behind `apiHost`. Needed only for a RudderStack that is not at `rudderstack.com`. */
  service?: 'segment' | 'rudderstack'
  /** The workspace's id or ids for each of your consent categories, such as `{ analytics: 'C0002' }`. */
  consentCategories?: Record<string, string | readonly string[]>
}

/** The part of Segment's CDN settings that concerns this destination. */
interface Settings {
  integrations?: { 'Segment.io'?: { apiKey?: string; apiHost?: string; protocol?: string } }
  consentSettings?: { allCategories?: string[] }
}

/** Segment takes 500 KB a batch, and answers 200 to more than 2,500 events but rejects them. */
const LIMITS = { batchSize: 2500, batchBytes: 480 * 1024, itemBytes: 32 * 1024 }

/** With room for the time of sending on each event. */
const STAMPED_LIMITS = {
  batchSize: 1000,
  batchBytes: LIMITS.batchBytes - 1000 * STAMP_BYTES,
  itemBytes: LIMITS.itemBytes - STAMP_BYTES,
}

const batchUrl = (name: string, option: string, host: unknown): string =>
  `${requireUrl(name, option, host, '').replace(/\/v1$/, '')}/v1/batch`

function read({ status, text }: Reply): Verdict | undefined {
  // RudderStack answers `ok`.
  if (status === 200 && !/^\s*(\{|(ok)?\s*$)/i.test(text)) return { foreign: true }
  if (status === 400 && /invalid write.?key|write.?key is (invalid|missing)/i.test(text))
    return { misconfigured: true }
  if (status === 410 || status === 460) return { retry: true }
}

/** What Segment's own SDK would add. In a browser the caller's address and user agent are the visitor's. */
function withDefaults(call: Call, payload: Payload, browser: Context | undefined): Context {
  const campaign = payload.context?.page && toCampaign(readPage(call, payload).tags)
  return { library: { name: '@x/segment' }, ...browser, campaign, ...payload.context }
}

/** Sends all six calls to Segment's HTTP Tracking API, or to a service that speaks it. */
export function segment<const Name extends string = 'segment'>(
  options: SegmentOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'segment'
  const writeKey = requireText(name, 'writeKey', options?.writeKey)
  const { apiHost, consentCategories } = options
  const ownUrl = batchUrl(name, 'apiHost', apiHost ?? 'api.segment.io')
  const service =
    options.service !== undefined
      ? requireChoice(name, 'service', options.service, ['segment', 'rudderstack'])
      : serviceAt(ownUrl)
  checkCategoryMap(name, consentCategories ?? {})
  const credentials = btoa(`${writeKey}:`)
  const browser =
    typeof document === 'undefined'
      ? undefined
      : { direct: true, userAgent: navigator.userAgent, locale: navigator.language }
  let url = ownUrl
  /** The workspace's consent categories, until an event has been compared with them. */
  let uncheckedCategories: string[] | undefined

  function checkConsent(instance: AnalyticsInstance, context: Context): void {
    const preferences = preferencesOf(context)
    if (!preferences || !uncheckedCategories) return
    const missing = uncheckedCategories.filter((id) => !(id in preferences))
    uncheckedCategories = undefined
    if (missing.length) {
      report(
        instance,
        name,
        `Segment counts the consent categories ${missing.join(', ')} as refused, since events lack them. Map yours to them in "consentCategories"`,
      )
    }
  }

  function update({
    payload,
    instance,
  }: {
    payload: { settings?: Settings }
    instance: AnalyticsInstance
  }): void {
    const { integrations, consentSettings } = payload.settings ?? {}
    const { apiKey = writeKey, apiHost: host, protocol } = integrations?.['Segment.io'] ?? {}
    // They are another source's, and say nothing about this one.
    if (apiKey !== writeKey) return
    uncheckedCategories = consentSettings?.allCategories
    const named = host
      ? batchUrl(name, 'integrations["Segment.io"].apiHost', protocol ? `${protocol}://${host}` : host)
      : ownUrl
    if (!apiHost) url = named
    // Any other host is a proxy, which is meant to differ.
    else if (named !== ownUrl && serviceAt(ownUrl) === 'segment' && serviceAt(named) === 'segment') {
      report(
        instance,
        name,
        `the settings name the host ${host}, and Segment may discard what goes to "apiHost"`,
      )
    }
  }

  const destination = createDestination(
    {
      name,
      url: ownUrl,
      account: writeKey,
      secrets: [credentials, writeKey],
      limits: service === 'segment' ? LIMITS : STAMPED_LIMITS,
      optionKeys: ['writeKey', 'apiHost', 'service', 'consentCategories'],
      userOf: (event: Data) => [event.userId, event.anonymousId],
      map({ call, payload, instance, abort }) {
        const event = toSegmentEvent(payload)
        // Segment would answer 200 and discard it.
        if (!event.userId && !event.anonymousId) return abort('no userId or anonymousId')
        const context = withDefaults(call, payload, browser)
        event.context = consentCategories ? mapConsent(context, consentCategories) : context
        checkConsent(instance, event.context)
        return [{ data: event }]
      },
      request({ json }) {
        // Clocks are corrected by it, so it must be the time of this attempt.
        const sentAt = new Date().toISOString()
        return {
          url,
          // RudderStack reads the key only from this header.
          headers: { authorization: `Basic ${credentials}` },
          body: `{"batch":${stampEvents(json, sentAt, service)},"writeKey":${JSON.stringify(writeKey)},"sentAt":"${sentAt}"}`,
        }
      },
      read,
    },
    options,
  )
  return Object.assign(destination, { update })
}
