import type { Reply, Verdict } from '@x/delivery'

/** Each maps a field's name to the indexes of the events at fault. */
type Faults = Record<string, number[]>

interface Refusal {
  missing_field?: string
  events_with_invalid_fields?: Faults
  events_with_missing_fields?: Faults
  events_with_invalid_id_lengths?: Faults
  silenced_events?: number[]
  throttled_events?: number[]
  throttled_users?: object
  throttled_devices?: object
  exceeded_daily_quota_users?: object
  exceeded_daily_quota_devices?: object
}

/** Amplitude sends no `Retry-After`, and asks for this much. */
const THROTTLE_WAIT = 30_000

function readThrottle(refusal: Refusal, json: string): Verdict {
  const users = { ...refusal.throttled_users, ...refusal.exceeded_daily_quota_users }
  const devices = { ...refusal.throttled_devices, ...refusal.exceeded_daily_quota_devices }
  const named = new Set(refusal.throttled_events)
  const throttled = (JSON.parse(json) as { user_id: string; device_id: string }[]).flatMap((event, index) =>
    named.has(index) || Object.hasOwn(users, event.user_id) || Object.hasOwn(devices, event.device_id)
      ? [index]
      : [],
  )
  // If it names no one, the limit is the project's.
  return { ...(throttled.length > 0 && { throttled }), retry: true, wait: THROTTLE_WAIT }
}

function readFaults(refusal: Refusal): Verdict | undefined {
  const failed = [
    refusal.events_with_invalid_fields,
    refusal.events_with_missing_fields,
    refusal.events_with_invalid_id_lengths,
  ]
    .flatMap((faults) => Object.values(faults ?? {}).flat())
    .concat(refusal.silenced_events ?? [])
  if (failed.length) return { failed, retry: true }
  // Each request has both fields, so something on the way has lost them.
  if (refusal.missing_field === 'api_key' || refusal.missing_field === 'events')
    return { misconfigured: true }
}

/** A 400 or 429 refuses the whole request, so the events that are not at fault go again. */
export function read({ status, text, json }: Reply): Verdict | undefined {
  // The user mapping API answers in plain text.
  if (status === 200) return /^\s*(\{|success|(ok)?$)/i.test(text) ? {} : { foreign: true }
  // The firewall blocks a request for one value in it, or for where it comes from.
  if (status === 403) return { suspect: true }
  if (status === 429) return readThrottle(JSON.parse(text) as Refusal, json)
  if (status !== 400) return
  return /invalid.api.key/i.test(text) ? { misconfigured: true } : readFaults(JSON.parse(text) as Refusal)
}
