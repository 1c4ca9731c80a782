// Whose fault a failure is. Only an event's own fault costs it.
import type { Verdict } from '@x/delivery'

interface Failure {
  /** SQLSTATE, or one of Node's codes such as `ECONNREFUSED`. */
  code?: string
  severity?: string
  message?: string
}

/**
 * A value that Postgres cannot take, one that is too large or too deep for it, or one that breaks a constraint. A
 * foreign key is not among those, since the row that it misses may be on its way.
 */
const BAD_VALUE = /^(22\w{3}|5400[01]|23(502|505|514|P01))$/

/** How `pg` says that it has no password to give. */
const NO_PASSWORD = /^SASL: .*client password must be/

/** A lost connection, a deadlock, a lack of resources, a lock, a timeout, a restart or a fault of the disk. */
const PASSING = /^(08|40|53|55|57|58)\w{3}$/

/** The table or the database is not one that events can go to. */
export class SchemaError extends Error {}

/** The reason alone. The driver's error may hold the values of a row, and so is not passed on. */
export function describeFailure(error: unknown): string {
  const { message, code } = (error ?? {}) as Failure
  if (NO_PASSWORD.test(message ?? '')) return 'the server asks for a password, and none was given'
  return message || code || String(error)
}

/** The server's own errors have a severity. One that is `FATAL` is about the connection, whatever its code. */
export function isBadValue(error: unknown): boolean {
  const { code = '', severity } = (error ?? {}) as Failure
  return BAD_VALUE.test(code) && severity !== 'FATAL'
}

/** For a failure that is no event's fault. Either way the events stay queued, but a lasting one is reported at once. */
export function judgeFailure(error: unknown): Verdict {
  const { code = '', severity, message: given = '' } = (error ?? {}) as Failure
  const message = describeFailure(error)
  const isRefusal = severity !== undefined && !PASSING.test(code)
  const isLasting = error instanceof SchemaError || isRefusal || NO_PASSWORD.test(given)
  return isLasting ? { misconfigured: true, message } : { retry: true, message }
}
