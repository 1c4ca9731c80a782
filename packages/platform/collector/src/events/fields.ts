// Reading single fields of what a client sent. No message repeats a value, since messages end up in logs.
import type { Data } from '@x/core'
import { isObject, toId } from '@x/core/kit'

/** Why one event cannot be used. It is no `Error`, since a batch of bad events would pay for each stack trace. */
export class BadEvent {
  constructor(readonly reason: string) {}
}

/** Databases index ids, and refuse long keys. */
const MAX_ID = 256

export function readId(value: unknown, field: string): string | null {
  let id: string | null
  try {
    id = toId(value, field)
  } catch {
    throw new BadEvent(`"${field}" must be text, or a number that has kept all its digits`)
  }
  if (id && id.length > MAX_ID) throw new BadEvent(`"${field}" is over ${MAX_ID} characters`)
  return id
}

export function readObject(value: unknown, field: string): Data | undefined {
  if (isObject(value)) return value
  // PHP writes an empty object as `[]`.
  if (value == null || (Array.isArray(value) && !value.length)) return undefined
  throw new BadEvent(`"${field}" must be an object`)
}

/** Clients write a name that is missing as `null` or as blank text. */
export const isGiven = (value: unknown): boolean =>
  typeof value === 'string' ? !!value.trim() : value != null

export function readName(value: unknown, field: string): string {
  if (typeof value === 'number') return String(value)
  if (typeof value === 'string' && value.trim()) return value
  throw new BadEvent(`"${field}" must be non-empty text`)
}

export function required(id: string | null, field: string): string {
  if (!id) throw new BadEvent(`"${field}" is missing`)
  return id
}
