// Sorts the arguments of Segment's calls, most of which may be left out.
import type { Call, Data, PageContext } from '@x/core'
import { isObject, toId } from '@x/core/kit'
import type { Callback, Options } from './types'

export interface Arguments {
  /** The leading names or ids. One that was skipped with null or undefined is null. */
  ids: (string | null)[]
  data: Data
  options: Options
  callback?: Callback
  /** The page at the time of the call, which the snippet appends to a call that it queues. */
  page?: PageContext
}

/** A name, or one that was skipped. */
const isName = (value: unknown): boolean =>
  value == null || typeof value === 'string' || typeof value === 'number'

/** Whether it stands in an id's place, be it a usable id or not. Any other object is the traits or the options. */
function isInIdPlace(value: unknown): boolean {
  if (typeof value === 'function') return false
  if (!isObject(value) || value instanceof Date) return true
  try {
    return !!toId(value)
  } catch {
    return false
  }
}

/** The fields that each call's leading arguments fill. */
const LEADING: Record<Call, string[]> = {
  track: ['name'],
  page: ['name', 'name'],
  screen: ['name', 'name'],
  identify: ['userId'],
  group: ['groupId'],
  alias: ['userId', 'previousId'],
}

/** Takes the leading names or ids off `args`. */
function takeLeading(call: Call, args: unknown[]): (string | null)[] {
  const taken: (string | null)[] = []
  for (const field of LEADING[call]) {
    if (!args.length || !(field === 'name' ? isName : isInIdPlace)(args[0])) break
    const value = args.shift()
    taken.push(field === 'name' ? String(value ?? '') || null : toId(value, field))
  }
  return taken
}

function withTextIds(options: Options): Options {
  const userId = toId(options.userId, 'options.userId')
  const anonymousId = toId(options.anonymousId, 'options.anonymousId')
  return userId || anonymousId
    ? { ...options, ...(userId && { userId }), ...(anonymousId && { anonymousId }) }
    : options
}

/** After the ids come the data, if the call has any, and the options. Throws for an id with no faithful text. */
export function sortArguments(call: Call, given: unknown[]): Arguments {
  const args = [...given]
  const last = args.at(-1)
  let page: PageContext | undefined
  if (isObject(last) && last.__t === 'bpc') {
    args.pop()
    page = { url: last.u, path: last.p, search: last.s, title: last.t, referrer: last.r } as PageContext
  }

  const ids = takeLeading(call, args)
  const [data, options] = call === 'alias' ? [undefined, args.find(isObject)] : args
  return {
    ids,
    data: isObject(data) ? data : {},
    options: isObject(options) ? withTextIds(options) : {},
    callback: args.find((arg) => typeof arg === 'function') as Callback | undefined,
    page,
  }
}
