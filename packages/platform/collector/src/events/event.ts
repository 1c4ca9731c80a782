// Turns one event, in Segment's shape or ours, into a payload. Only the fields named here are taken from it.
import { CALLS, type Call, type Context, type Data, type Payload } from '@x/core'
import { isObject, uuid } from '@x/core/kit'
import type { CollectorSource } from '../options'
import { completeContext, cookiesFor, mendReferrer, type Visitor } from './context'
import { BadEvent, isGiven, readId, readName, readObject, required } from './fields'
import { readTimes, type RequestTimes } from './time'

/** What the events of one request share. */
export interface Envelope extends RequestTimes {
  source: CollectorSource
  visitor: Visitor
  /** The call that the path names. */
  call: Call | undefined
  context: Data | undefined
  integrations: Data | undefined
}

type CollectedPayload = Payload & {
  type: Call
  context: Context
  /** For `replay`, which keeps them out of the payload. */
  cookies?: string
  meta: { receivedAt: number; originalTs?: number; sentAt?: number; source?: string }
}

export interface Collected {
  payload: CollectedPayload
  /** The destinations that the client has switched on or off, if it has switched any off. */
  switches: Record<string, boolean> | undefined
  isFromOurLibrary: boolean
}

/** Steps leave these names alone, so nothing but a destination's name may travel in them. */
const DESTINATION_NAME = /^[a-z][\w .()/-]{0,63}$/i

function readSwitches(given: Data | undefined, shared: Data | undefined): Collected['switches'] {
  if (!given && !shared) return undefined
  const entries = Object.entries({ ...shared, ...given })
  if (!entries.some(([, value]) => value === false)) return undefined
  // An object holds settings for a destination, and so asks for it.
  return Object.fromEntries(
    entries.filter(([name]) => DESTINATION_NAME.test(name)).map(([name, value]) => [name, value !== false]),
  )
}

/** The properties of a page or screen, with those of these fields that the event has. */
function propertiesWith(event: Data, fields: string[]): Data {
  const properties = readObject(event.properties, 'properties') ?? {}
  for (const field of fields) if (isGiven(event[field])) properties[field] = readName(event[field], field)
  return properties
}

const CALL_FIELDS: Record<Call, (payload: CollectedPayload, event: Data) => void> = {
  track(payload, event) {
    payload.event = readName(event.event, 'event')
    payload.properties = readObject(event.properties, 'properties') ?? {}
  },
  page(payload, event) {
    payload.properties = propertiesWith(event, ['name', 'category'])
    mendReferrer(payload.properties)
  },
  screen(payload, event) {
    payload.properties = propertiesWith(event, ['category'])
    // Segment's mobile SDKs ask for a name or a category.
    payload.name = readName([event.name, payload.properties.name, event.category].find(isGiven), 'name')
  },
  identify(payload, event) {
    // RudderStack's SDKs have them in the context only.
    const traits = readObject(event.traits, 'traits') ?? readObject(payload.context.traits, 'context.traits')
    payload.traits = traits ?? {}
  },
  group(payload, event) {
    payload.groupId = required(readId(event.groupId, 'groupId'), 'groupId')
    payload.traits = readObject(event.traits, 'traits') ?? {}
  },
  alias(payload, event) {
    required(payload.userId, 'userId')
    payload.previousId = required(readId(event.previousId, 'previousId') ?? payload.anonymousId, 'previousId')
  },
}

function readCall(type: unknown): Call {
  if (CALLS.includes(type as Call)) return type as Call
  throw new BadEvent(`"type" must be one of ${CALLS.join(', ')}`)
}

/** One of our own payloads, as `@x/webhook` sends them, has its id and time in `meta`. */
const ownMeta = ({ meta, messageId }: Data): Data | undefined =>
  messageId === undefined && isObject(meta) && meta.rid !== undefined ? meta : undefined

/** The id that the client gave an event, if it gave one. */
export function messageIdOf(event: Data): string | null {
  const meta = ownMeta(event)
  return meta ? readId(meta.rid, 'meta.rid') : readId(event.messageId, 'messageId')
}

function readMeta(event: Data, envelope: Envelope): CollectedPayload['meta'] {
  const { trusted = false, name } = envelope.source
  const { ts, receivedAt, originalTs, sentAt } = readTimes(event, ownMeta(event)?.ts, envelope, trusted)
  const meta: CollectedPayload['meta'] = { rid: messageIdOf(event) ?? uuid(), ts, receivedAt }
  if (originalTs !== undefined) meta.originalTs = originalTs
  if (sentAt !== undefined) meta.sentAt = sentAt
  if (name) meta.source = name
  return meta
}

function readContext(event: Data, envelope: Envelope): Context {
  const own = readObject(event.context, 'context') ?? {}
  const context = envelope.context ? { ...envelope.context, ...own } : own
  completeContext(context, envelope.visitor, !!envelope.source.trusted)
  return context
}

/** Throws a `BadEvent`. The result shares its objects with `event`, which it may have changed. */
export function readEvent(event: Data, envelope: Envelope): Collected {
  const payload: CollectedPayload = {
    type: readCall(event.type ?? envelope.call),
    userId: readId(event.userId, 'userId'),
    anonymousId: readId(event.anonymousId, 'anonymousId'),
    context: readContext(event, envelope),
    meta: readMeta(event, envelope),
    // Never the client's own, since options can switch steps off and plugins keep marks there.
    options: {},
  }
  if (!payload.userId && !payload.anonymousId) throw new BadEvent('it has no "userId" and no "anonymousId"')
  CALL_FIELDS[payload.type](payload, event)
  const cookies = cookiesFor(payload.anonymousId, envelope.visitor, !!envelope.source.trusted)
  if (cookies) payload.cookies = cookies

  const isOwnPayload = !!ownMeta(event)
  const integrations = isOwnPayload ? (event.options as Data | undefined)?.integrations : event.integrations
  const library = (payload.context.library as Data | undefined)?.name
  return {
    payload,
    switches: readSwitches(readObject(integrations, 'integrations'), envelope.integrations),
    isFromOurLibrary: isOwnPayload || (typeof library === 'string' && library.startsWith('@x/')),
  }
}
