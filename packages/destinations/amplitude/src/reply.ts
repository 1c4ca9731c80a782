import type { Reply, Verdict } from '@x/delivery'

/** Each maps a field's name to the indexes of the events at fault. */
type Faults = Record<string, number[]>

interface Refusal {
  error?: string
  missing_field?: string
  events_with_invalid_fields?: Faults
  events_with_missing_fields?: Faults
  events_with_invalid_id_lengths?: Faults
  silenced_events?: number[]
  exceeded_daily_quota_users?: object
  exceeded_daily_quota_devices?: object
}

/** Amplitude sends no `Retry-After`, and asks for this much. */
const THROTTLE_WAIT = 30_000

/** A 400 or 429 refuses the whole request, so the events that are not at fault go again. */
export function read({ status, text, json }: Reply): Verdict | undefined {
  if (status !== 400 && status !== 429) return
  const refusal = JSON.parse(text) as Refusal
  if (status === 429) {
    const { exceeded_daily_quota_users: users = {}, exceeded_daily_quota_devices: devices = {} } = refusal
    const failed = (JSON.parse(json) as { user_id: string; device_id: string }[]).flatMap((event, index) =>
      Object.hasOwn(users, event.user_id) || Object.hasOwn(devices, event.device_id) ? [index] : [],
    )
    return { failed, retry: true, wait: THROTTLE_WAIT }
  }
  const failed = [
    refusal.events_with_invalid_fields,
    refusal.events_with_missing_fields,
    refusal.events_with_invalid_id_lengths,
  ]
    .flatMap((faults) => Object.values(faults ?? {}).flat())
    .concat(refusal.silenced_events ?? [])
  if (failed.length) return { failed, retry: true }
  if (refusal.missing_field || /api.key/i.test(`${refusal.error}`)) return { failed: true }
}
