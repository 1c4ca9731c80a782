import type { Call, Data, Payload } from '@x/core'
import type { Item } from '@x/delivery'
import { consentOf, toEvent } from '../event'
import { cut, RESERVED_PARAMS, toName, toParams, USER_LIMITS, type Limits, type Report } from '../limits'

const DAY = 86_400_000

/** With those that only an app stream may send: `ad_impression`, `in_app_purchase` and `screen_view`. */
const RESERVED_EVENTS = new RegExp(
  `^(${[
    'ad_(activeview|click|exposure|impression|query|reward)',
    'adunit_exposure',
    'app_(clear_data|exception|install|remove|store_refund|update|upgrade)',
    'dynamic_link_(app_open|app_update|first_open)',
    'error',
    'first_(open|visit)',
    'in_app_purchase',
    'notification_(dismiss|foreground|open|receive|send)',
    'os_update',
    'screen_view',
    'session_start',
    'user_engagement',
  ].join('|')})$`,
)

const STANDARD_ITEM_PARAMS =
  /^(item_(id|name|brand|variant|category[2-5]?|list_(id|name))|promotion_(id|name)|creative_(name|slot)|affiliation|coupon|currency|discount|index|location_id|price|quantity)$/

const isSessionId = (value: unknown): boolean => /^\d+$/.test(String(value))

/** Without these two, GA leaves an event out of some reports. They go first, so that no limit removes them. */
function withSession({ session_id: own, ...data }: Data, { context, meta }: Payload): Data {
  const start = (context?.session as { id?: unknown } | undefined)?.id
  // With no session to join, a user's events of one day share one, which inflates GA's counts least.
  const since = isSessionId(start) ? Number(start) : meta.ts - (meta.ts % DAY)
  const fields = {
    session_id: isSessionId(own) ? own : Math.floor(since / 1000),
    engagement_time_msec: data.engagement_time_msec ?? 1,
  }
  return { ...fields, ...data, ...fields, ...(!isSessionId(own) && { x_session_id: own }) }
}

/** The fields that all the events of a request share. */
function toSender(payload: Payload, clientId: string, report: Report): Data {
  const traits = Object.entries(toParams(payload.traits ?? {}, report, USER_LIMITS))
  const choice = consentOf(payload)
  const ads = choice?.marketing ? 'GRANTED' : 'DENIED'
  return {
    client_id: cut(clientId, 256, 'client_id', report),
    user_id: payload.userId ? cut(payload.userId, 256, 'user_id', report) : undefined,
    user_properties: traits.length
      ? Object.fromEntries(traits.map(([key, value]) => [key, { value }]))
      : undefined,
    consent: choice && { ad_user_data: ads, ad_personalization: ads },
  }
}

/** One GA event. Its key is its sender as JSON, so only one user's events share a request. */
export function toItem(
  { call, payload }: { call: Call; payload: Payload },
  clientId: string,
  maxValueLength: number,
  report: Report,
): Item {
  const limits: Limits = [25, 40, maxValueLength, RESERVED_PARAMS]
  const itemLimits: Limits = [10, 40, maxValueLength, RESERVED_PARAMS, undefined, STANDARD_ITEM_PARAMS]
  // User properties travel only with an event.
  const [event, data] = call === 'identify' ? ['identify', {}] : toEvent(call, payload)
  return {
    key: JSON.stringify(toSender(payload, clientId, report)),
    data: {
      name: toName(event, 40, RESERVED_EVENTS, report),
      params: toParams(withSession(data, payload), report, limits, itemLimits),
      timestamp_micros: payload.meta.ts * 1000,
    },
  }
}
