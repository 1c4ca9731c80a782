import type { Payload } from '@x/core'
import { leaves } from '../payloads'

/** Anchored at the @, so that a long text costs one pass. `%40` is how it stands in a URL. */
const EMAIL = /[\p{L}\p{N}_+-](?:@|%40)[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)*\.\p{L}{2}/u

const comparable = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value)

/** The fields of a received event, each with what a reviewer should know of its value, but never the value. */
export function describeFields(received: Payload, original: Payload): string[] {
  const given = new Set(leaves(original).map(([, value]) => comparable(value)))
  const { type, meta, ...fields } = received
  const { rid, ts, ...addedMeta } = meta
  return leaves({ ...fields, meta: addedMeta }).flatMap(([path, value]) => {
    if (value === undefined || (value === null && (path === 'userId' || path === 'anonymousId'))) return []
    const notes = [
      typeof value === 'string' && EMAIL.test(value) && 'email',
      !given.has(comparable(value)) && 'set by a plugin',
    ].filter(Boolean)
    return notes.length ? `${path}  (${notes.join(', ')})` : path
  })
}
