// One call as an event of the Measurement Protocol.
import type { Call, Data, Payload } from '@x/core'
import type { Item } from '@x/delivery'
import { toEvent } from '../event'
import { eventLimits, NAME_LENGTH, toName, toParams, type Report } from '../limits'
import { toSender } from './sender'

const DAY = 86_400_000
const CUSTOM_ITEM_PARAMS = 10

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

const EVENT_NAMES = {
  nameLength: NAME_LENGTH,
  isReserved: (name: string): boolean => RESERVED_EVENTS.test(name),
}

/** Who an event is from. `sessionId` is that of gtag.js, where the event can join it. */
export interface Client {
  clientId: string
  sessionId?: number
}

const isSessionId = (value: unknown): boolean => /^\d+$/.test(String(value))

function sessionOf({ context, meta }: Payload): number {
  const start = (context?.session as { id?: unknown } | undefined)?.id
  // With no session to join, a user's events of one day share one, which inflates GA's counts least.
  const since = isSessionId(start) ? Number(start) : meta.ts - (meta.ts % DAY)
  return Math.floor(since / 1000)
}

/** Without these two, GA leaves an event out of some reports. They go first, so that no limit removes them. */
function withSession({ session_id: own, ...data }: Data, sessionId: number): Data {
  const fields = {
    session_id: isSessionId(own) ? own : sessionId,
    engagement_time_msec: data.engagement_time_msec ?? 1,
  }
  return { ...fields, ...data, ...fields, ...(!isSessionId(own) && { x_session_id: own }) }
}

/** One GA event. Its key is its sender as JSON, so only one user's events share a request. */
export function toItem(
  { call, payload }: { call: Call; payload: Payload },
  { clientId, sessionId = sessionOf(payload) }: Client,
  maxValueLength: number,
  report: Report,
): Item {
  // User properties travel only with an event.
  const [event, data] =
    call === 'identify' ? ['identify', {}] : toEvent(call, payload, maxValueLength, report)
  return {
    key: JSON.stringify(toSender(payload, clientId, report)),
    data: {
      name: toName(event, EVENT_NAMES, report),
      params: toParams(withSession(data, sessionId), eventLimits(maxValueLength, CUSTOM_ITEM_PARAMS), report),
      timestamp_micros: payload.meta.ts * 1000,
    },
  }
}
