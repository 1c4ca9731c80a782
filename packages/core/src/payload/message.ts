// What travels a route, and the ways that it is copied.
import { snapshot } from '../snapshot'
import type { Data, Payload } from '../types/payload'

/** A call's payload, or the fields of a lifecycle event. */
export type Message = Data & Partial<Payload> & { type: string }

export type Meta = Payload['meta']

const hasOwnMeta = (fields: Data): unknown => fields.meta && {}.propertyIsEnumerable.call(fields, 'meta')

/** A copy for someone else to keep: deep for a call's payload, shallow for the fields of any other event. */
export const copyMessage = <Fields extends Data>(fields: Fields): Fields =>
  (fields.properties ?? fields.traits) || hasOwnMeta(fields) ? snapshot(fields) : { ...fields }

/** A shallow copy with another `type`. As one object literal, it would miss V8's caches for each event. */
export function withType(fields: Data, type: string): Message {
  const message = { ...fields } as Message
  message.type = type
  return message
}

/**
 * Plugins written for `analytics` read `meta` on lifecycle events too. It is not one of the event's fields, so
 * it stays out of copies and comparisons.
 */
export function lendMeta(message: Message, meta: Meta | undefined): Message {
  if (!meta || message.meta || !Object.isExtensible(message)) return message
  return Object.defineProperty(message, 'meta', { value: meta, writable: true, configurable: true })
}
