import type { Call, Payload } from '@x/core'
import { truncate } from '@x/core/kit'

/** JSON would show these as `null`, or not at all, and they are just what a cleaning step removes. */
const isLostInJson = (value: unknown): boolean =>
  value === undefined || typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))

export const clip = (text: string, length: number): string =>
  text.length > length ? `${truncate(text, length)}…` : text

/** The payload without the notes that plugins leave for themselves: the options whose names start with `__`. */
export function withoutNotes(payload: Payload): Payload {
  if (!payload.options) return payload
  const options = Object.entries(payload.options).filter(
    ([key, value]) => !key.startsWith('__') && value !== undefined,
  )
  return { ...payload, options: Object.fromEntries(options) }
}

/** A value as text of a bounded length: on one line, or with `indent` on many. */
export function format(value: unknown, length = 200, indent = 0): string {
  if (isLostInJson(value)) return String(value)
  const text = JSON.stringify(value, (_, item: unknown) => (isLostInJson(item) ? `<${item}>` : item), indent)
  return clip(text ?? typeof value, length)
}

/** What tells this event from others of its call: its name, its page or its user. */
export function titleOf(call: Call, payload?: Payload): string {
  const titles = {
    track: payload?.event,
    page: payload?.properties?.path,
    identify: payload?.userId,
    screen: payload?.name,
    group: payload?.groupId,
    alias: payload?.userId,
  }
  return clip(String(titles[call] ?? call), 200)
}
