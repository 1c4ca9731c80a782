// Takes over from Segment's page snippet: an array of queued calls, with a stub for each method.
import type { Data } from '@x/core'
import { isObject, report, toError } from '@x/core/kit'
import type { AnalyticsJs } from '../types'

type Queued = [method: string, ...args: unknown[]]

export type Stub = Queued[] & Data

/** These run first, wherever they are in the queue, so that they apply to each queued event. */
const SET_UP = [
  'setAnonymousId',
  'on',
  'once',
  'off',
  'register',
  'addSourceMiddleware',
  'addDestinationMiddleware',
]
const CALLS = ['track', 'page', 'identify', 'screen', 'group', 'alias']
const OTHERS = [
  'reset',
  'ready',
  'debug',
  'timeout',
  'pageview',
  'trackLink',
  'trackClick',
  'trackForm',
  'trackSubmit',
]

/** The page as the snippet notes it on a call, which runs when the address may have changed. */
export function notePage(): Data {
  const { href: u, pathname: p, search: s } = location
  return { __t: 'bpc', u, p, s, t: document.title, r: document.referrer }
}

/** For a page that has the script tag but no snippet. */
export function createStub(): Stub {
  const stub = [] as unknown as Stub
  for (const method of [...SET_UP, ...CALLS, ...OTHERS]) {
    stub[method] = (...args: unknown[]) => {
      stub.push(CALLS.includes(method) ? [method, ...args, notePage()] : [method, ...args])
      return stub
    }
  }
  return stub
}

async function invoke(client: AnalyticsJs, [method, ...args]: Queued): Promise<void> {
  const target = (client as unknown as Data)[method]
  if (typeof target !== 'function') throw new Error(`analytics-js: \`${method}\` is not supported`)
  // The snippet appends the page to some methods that make no event.
  const last = args.at(-1)
  if (!CALLS.includes(method) && isObject(last) && last.__t === 'bpc') args.pop()
  await target(...args)
}

/** Runs the queued calls, and forwards those of code that has kept a reference to the stub. */
export function takeOver(stub: Stub, client: AnalyticsJs): void {
  const run = (queued: Queued): void =>
    void invoke(client, queued).catch((error: unknown) =>
      report(client.instance, 'analytics-js', toError(error)),
    )
  const queue = stub.splice(0)
  const push = (queued: Queued): number => (run(queued), 0)
  Object.assign(client, { push })
  Object.assign(stub, client)
  queue.filter(([method]) => SET_UP.includes(method)).forEach(run)
  client.emit('initialize')
  queue.filter(([method]) => !SET_UP.includes(method)).forEach(run)
}
