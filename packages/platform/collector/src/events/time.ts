// When an event happened, by the collector's clock.
import type { Data } from '@x/core'
import { BadEvent } from './fields'

/** Java adds the zone's name in brackets. */
const ZONE = /(?:Z|UTC|(?<hours>[+-]\d\d)(?::?(?<minutes>\d\d))?)(?:\[[\w/+:-]+\])?/.source
const CLOCK = /(?<clock>\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)/.source
const ISO_TIME = new RegExp(`^(?<date>\\d{4}-\\d\\d-\\d\\d)(?:[T ]${CLOCK}(?: ?${ZONE})?)?$`, 'i')
/** A smaller number is more likely in seconds than from before 1973. */
const LEAST_MILLISECONDS = 1e11
const YEAR_10000 = 253_402_300_800_000
const SHORTEST_MONTH = 28

/** What `toISOString` writes, on a day that each month has. Nearly all times are such. */
const USUAL_TIME =
  /^2\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/
const CODE_OF_ZERO = 48

function numberAt(text: string, from: number, to: number): number {
  let number = 0
  for (let at = from; at < to; at++) number = number * 10 + text.charCodeAt(at) - CODE_OF_ZERO
  return number
}

/** `Date.parse` knows many formats, and is among the largest costs of an event. */
const parseUsualTime = (text: string): number =>
  Date.UTC(numberAt(text, 0, 4), numberAt(text, 5, 7) - 1, numberAt(text, 8, 10)) +
  ((numberAt(text, 11, 13) * 60 + numberAt(text, 14, 16)) * 60 + numberAt(text, 17, 19)) * 1000 +
  numberAt(text, 20, 23)

function parseIsoTime(text: string): number {
  if (USUAL_TIME.test(text)) return parseUsualTime(text)
  const { date, clock = '00:00', hours = '+00', minutes = '00' } = ISO_TIME.exec(text)?.groups ?? {}
  if (!date) return NaN
  const day = Number(date.slice(-2))
  // `Date.parse` would take 30 February for a day in March.
  if (day > SHORTEST_MONTH && new Date(date).getUTCDate() !== day) return NaN
  // It also knows only some ways to write a zone, and would read a time with none in the server's own.
  return Date.parse(`${date}T${clock.replace(',', '.')}${hours}:${minutes}`)
}

/** In epoch milliseconds. */
export function readTime(value: unknown, field: string): number | undefined {
  if (value == null || value === '') return undefined
  if (typeof value === 'number' && value >= LEAST_MILLISECONDS && value < YEAR_10000) return Math.floor(value)
  const time = typeof value === 'string' ? parseIsoTime(value) : NaN
  if (Number.isNaN(time)) throw new BadEvent(`"${field}" must be an ISO 8601 time or epoch milliseconds`)
  return time
}

/** The times of a request. */
export interface RequestTimes {
  sentAt: number | undefined
  receivedAt: number
}

export interface EventTimes {
  ts: number
  receivedAt: number
  /** The client's own time. */
  originalTs?: number
  sentAt?: number
}

/** `ownTs` is the time of one of our own payloads. It is always in milliseconds, even by a clock that says 1970. */
function clientTime(event: Data, ownTs: unknown, wasReceived: boolean): number | undefined {
  if (ownTs !== undefined) {
    if (typeof ownTs === 'number' && Math.abs(ownTs) < YEAR_10000) return Math.floor(ownTs)
    throw new BadEvent('"meta.ts" must be epoch milliseconds')
  }
  // An earlier receiver has corrected `timestamp` already. Otherwise it is the time that the caller chose.
  const [first, second] = wasReceived
    ? ['originalTimestamp', 'timestamp']
    : ['timestamp', 'originalTimestamp']
  return readTime(event[first], first) ?? readTime(event[second], second)
}

/** A client's clock may be wrong, but it can still tell how long before the request an event was. */
export function readTimes(
  event: Data,
  ownTs: unknown,
  request: RequestTimes,
  isTrusted: boolean,
): EventTimes {
  const stated = isTrusted ? readTime(event.receivedAt, 'receivedAt') : undefined
  const wasReceived = stated !== undefined
  const receivedAt = stated ?? request.receivedAt
  const originalTs = clientTime(event, ownTs, wasReceived)
  if (originalTs === undefined) return { ts: receivedAt, receivedAt }
  // An event's own `sentAt` may date from its first attempt, so the request's is better, unless both are relayed.
  const usesOwn = wasReceived || request.sentAt === undefined
  const sentAt = (usesOwn ? readTime(event.sentAt, 'sentAt') : undefined) ?? request.sentAt
  const ts = receivedAt - Math.max((sentAt ?? receivedAt) - originalTs, 0)
  if (ts < 0) throw new BadEvent('its time is before 1970')
  return { ts, receivedAt, originalTs, sentAt }
}
