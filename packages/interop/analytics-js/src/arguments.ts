// Sorts the arguments of Segment's calls, most of which may be left out.
import type { Data, PageContext } from '@x/core'
import type { Callback, Options } from './types'
import { isData, toId } from './visitor'

export interface Arguments {
  /** The leading names or ids. One that was skipped with null or undefined is null. */
  ids: (string | null)[]
  data: Data
  options: Options
  callback?: Callback
  /** The page at the time of the call, which the snippet appends to a call that it queues. */
  page?: PageContext
}

const isId = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'

/** `places` is how many ids the call can start with. After the ids come the data, if it has any, and the options. */
export function sortArguments(given: unknown[], places: number, hasData: boolean = true): Arguments {
  const args = [...given]
  const last = args.at(-1)
  let page: PageContext | undefined
  if (isData(last) && last.__t === 'bpc') {
    args.pop()
    page = { url: last.u, path: last.p, search: last.s, title: last.t, referrer: last.r } as PageContext
  }

  const ids: (string | null)[] = []
  while (ids.length < places && args.length && (isId(args[0]) || args[0] == null))
    ids.push(toId(args.shift()))
  const [data, options] = hasData ? args : [undefined, args.find(isData)]
  return {
    ids,
    data: isData(data) ? data : {},
    options: isData(options) ? options : {},
    callback: args.find((arg) => typeof arg === 'function') as Callback | undefined,
    page,
  }
}
