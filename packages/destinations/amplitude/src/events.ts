import type { Call, Context, Data, Payload } from '@x/core'
import type { Visit } from '@x/segment-spec'
import { campaignOperations, deviceFields, pageProperties } from './web'

export interface Project {
  groupType: string
  /** What the browser says of itself; on a server, nothing. */
  browser: Context | undefined
}

/** What `@x/ecommerce` adds to a payload. It has checked `value`, which is never negative. */
interface Ecommerce {
  action?: string
  value?: number
  currency?: string
}

const hasKeys = (data: object): boolean => Object.keys(data).length > 0

/** `price` stays a property: at the top it would count a product that was only looked at as revenue. */
function revenueOf({ properties = {}, ecommerce }: Payload & { ecommerce?: Ecommerce }): Data {
  const { revenue, currency, productId } = properties
  if (!ecommerce) return typeof revenue === 'number' ? { revenue, currency, productId } : {}
  // `Checkout Started` and `Order Updated` have the order's revenue too, and would count it again.
  const { action, value } = ecommerce
  if (value === undefined || (action !== 'purchase' && action !== 'refund')) return {}
  const [amount, revenueType] = action === 'refund' ? [-value, 'Refund'] : [value, 'Purchase']
  return { revenue: amount, revenueType, currency: ecommerce.currency, productId }
}

/** The names that Amplitude's own SDKs use, which its built-in charts look for. */
function nameOf(call: Call, { event, name }: Payload): [string | undefined, Data?] {
  if (call === 'screen') return ['[Amplitude] Screen Viewed', { '[Amplitude] Screen Name': name }]
  return [call === 'page' ? '[Amplitude] Page Viewed' : event]
}

/** Amplitude would take a second event with the same `insert_id` for a duplicate. */
const another = (base: Data, suffix: string): Data => ({ ...base, insert_id: `${base.insert_id}-${suffix}` })

function eventsOfCall(call: Call, payload: Payload, visit: Visit, base: Data): Data[] {
  const { traits = {} } = payload
  const identify = { ...base, event_type: '$identify' }
  const set = hasKeys(traits) ? { $set: traits } : undefined
  if (call === 'identify') return [{ ...identify, user_properties: set }]
  if (call === 'alias') return [identify]
  if (call === 'group') {
    const join = { ...identify, user_properties: { $set: base.groups } }
    return set
      ? [join, { ...another(base, 'group'), event_type: '$groupidentify', group_properties: set }]
      : [join]
  }
  const [name, details] = nameOf(call, payload)
  return [
    {
      ...base,
      event_type: name,
      event_properties: { ...pageProperties(visit), ...details, ...payload.properties },
      user_properties: hasKeys(visit.ownTags) ? visit.ownTags : undefined,
      ...revenueOf(payload),
    },
  ]
}

/** The events of HTTP V2 for one call. The first of a visit comes after an `$identify` with the campaign. */
export function toEvents(
  call: Call,
  payload: Payload,
  visit: Visit,
  { groupType, browser }: Project,
): Data[] {
  const { meta } = payload
  const { groupId, sessionId } = visit
  const base = {
    user_id: payload.userId ?? undefined,
    device_id: payload.anonymousId ?? undefined,
    time: meta.ts,
    insert_id: meta.rid,
    // It may have come to a server as text. Amplitude takes only a number.
    session_id: Number(sessionId) || undefined,
    groups: groupId ? { [groupType]: groupId } : undefined,
    ...deviceFields({ ...browser, ...payload.context }, !!(browser ?? visit.url)),
  }
  const events = eventsOfCall(call, payload, visit, base)
  const { isArrival, entry } = visit
  const isTagged = hasKeys(entry.tags)
  const startsSession = sessionId === meta.ts
  // Without sessions, a page with no source may be a new tab in the middle of a paid visit.
  if (!isArrival || !(isTagged || entry.referrer || startsSession)) return events
  // On a server, each route of a single-page app looks like an arrival from the landing's referrer.
  const replaces = !!browser || isTagged || startsSession
  const user_properties = campaignOperations(visit, replaces)
  return [{ ...another(base, 'campaign'), event_type: '$identify', user_properties }, ...events]
}
