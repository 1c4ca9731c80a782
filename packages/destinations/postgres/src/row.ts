// From a call to a row of the table.
import { createHash } from 'node:crypto'
import type { Payload } from '@x/core'
import { truncate } from '@x/core/kit'
import { toSegmentEvent } from '@x/segment-spec'
import { toStorableText } from './text'

/** The columns that an insert fills, with their types. Queued rows have these keys, so none may be renamed. */
export const COLUMNS = {
  message_id: 'text',
  type: 'text',
  event: 'text',
  name: 'text',
  timestamp: 'timestamptz',
  original_timestamp: 'timestamptz',
  sent_at: 'timestamptz',
  received_at: 'timestamptz',
  anonymous_id: 'text',
  user_id: 'text',
  group_id: 'text',
  previous_id: 'text',
  properties: 'jsonb',
  traits: 'jsonb',
  context: 'jsonb',
} as const

export type Row = Record<keyof typeof COLUMNS, unknown>

/** Well under the 2,704 bytes that an index entry may have, in any script. */
const LONGEST_KEY = 500
const READABLE_START = 100

/** An id that cannot be a key as it is gets its hash, so that it stays apart from those that look like it. */
function toKey(messageId: string): string {
  const storable = toStorableText(messageId)
  if (storable === messageId && messageId.length <= LONGEST_KEY) return messageId
  const hash = createHash('sha256').update(messageId, 'utf16le').digest('hex')
  return `${truncate(storable, READABLE_START)}#${hash}`
}

/** A time as Postgres reads it. Unlike ISO 8601, it takes no sign before a year, and has no year 0. */
function formatTime(date: Date): string {
  const iso = date.toISOString()
  const year = date.getUTCFullYear()
  if (year > 0) return year > 9999 ? iso.slice(1) : iso
  return `${String(1 - year).padStart(4, '0')}${iso.slice(iso.indexOf('-', 1))} BC`
}

/** Reads one column's times. It remembers the last, since formatting is slow and the events of a burst share theirs. */
function createTimeReader(): (value: unknown) => string | undefined {
  let lastValue: unknown
  let lastText: string | undefined
  return (value) => {
    const given = value instanceof Date ? value.getTime() : value
    if (typeof given !== 'string' && typeof given !== 'number') return undefined
    if (given === lastValue) return lastText
    const date = new Date(given)
    lastValue = given
    lastText = Number.isNaN(date.getTime()) ? undefined : formatTime(date)
    return lastText
  }
}

const readTimestamp = createTimeReader()
const readOriginalTimestamp = createTimeReader()
const readSentAt = createTimeReader()
const readReceivedAt = createTimeReader()

/** What `@x/collector` adds to `meta`. An event that came in Segment's shape by another way has them as fields. */
type CollectedMeta = Payload['meta'] & { receivedAt?: number; originalTs?: number; sentAt?: number }

export function toRow(payload: Payload): Row {
  const event = toSegmentEvent(payload)
  const meta: CollectedMeta = payload.meta
  return {
    message_id: toKey(meta.rid),
    type: event.type,
    event: payload.event,
    name: event.name,
    timestamp: readTimestamp(meta.ts),
    original_timestamp: readOriginalTimestamp(meta.originalTs ?? event.originalTimestamp ?? meta.ts),
    sent_at: readSentAt(meta.sentAt ?? event.sentAt),
    received_at: readReceivedAt(meta.receivedAt ?? event.receivedAt) ?? readReceivedAt(Date.now()),
    anonymous_id: payload.anonymousId,
    user_id: payload.userId,
    group_id: payload.groupId,
    previous_id: payload.previousId,
    properties: payload.properties,
    traits: payload.traits,
    context: payload.context,
  }
}
