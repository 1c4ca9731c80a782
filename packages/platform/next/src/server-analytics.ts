import { CALLS, type AnalyticsInstance, type Call, type Calls, type Receipt, type Scope } from '@x/core'
import { uuid } from '@x/core/kit'
import { loadFramework, type Framework } from './framework'
import { hostOf } from './host'
import { checkArguments, PLUGIN, type ServerAnalyticsOptions } from './options'
import { explainNoVisitor, findOccasion, readVisitor } from './visitor'

type AnyInstance = Pick<AnalyticsInstance, 'close' | 'getState'> & Record<Call, unknown>

/** What `serverAnalytics()` returns: the six calls, each made as the visitor of the request in progress. */
export type ServerAnalytics<Instance extends AnyInstance = AnalyticsInstance> = Pick<Instance, Call> & {
  /** The calls for a user whom you name, as in a payment provider's webhook or outside a request. */
  scope(scope: Scope): Pick<Instance, Call>
  /** A route handler that gives the page's events to the instance's `collector()`. */
  collect(request: Request): Promise<Response>
  /** The instance itself, which is made on first use. Its own calls know nothing of the request. */
  instance(): Instance
}

type Collector = { fetch(request: Request): Promise<Response> }

const DEFAULT_FLUSH_TIMEOUT = 5000

/**
 * Analytics for server actions, route handlers and server components. `create` runs on first use, and all modules
 * of a process that give the same `name` share its instance.
 */
export function serverAnalytics<Instance extends AnyInstance>(
  name: string,
  create: () => Instance,
  options: ServerAnalyticsOptions = {},
): ServerAnalytics<Instance> {
  checkArguments(name, create, options)
  const host = hostOf(name, create as unknown as () => AnalyticsInstance)
  const { flushTimeout: timeout = DEFAULT_FLUSH_TIMEOUT } = options

  function flushAfterResponse(framework: Framework | undefined, instance: AnalyticsInstance): void {
    // A batch holds other visitors' events too, so what reacts to it must not act as this one.
    const flush = (): Promise<unknown> => host.within(undefined, () => instance.flush({ timeout }))
    try {
      framework?.after(flush)
    } catch {
      // There is no response to wait for, or the platform cannot wait.
      queueMicrotask(flush)
    }
  }

  async function findVisitor(framework: Framework | undefined, named?: Scope): Promise<Scope | undefined> {
    const occasion = await findOccasion(framework)
    if (occasion.kind === 'outside' && named) return undefined
    if (occasion.kind !== 'request') throw explainNoVisitor(occasion)
    const { headers } = occasion
    // A named user takes only the request's privacy signals, so the app's session is not asked.
    if (named) return readVisitor(headers, {})
    // A call from `userId` itself would wait for its own answer.
    if (host.askingForUser.getStore()) return readVisitor(headers, { ...options, userId: () => null })
    if (!host.visitors.has(headers))
      host.visitors.set(headers, host.askingForUser.run(true, readVisitor, headers, options))
    return host.visitors.get(headers)
  }

  async function send(call: Call, args: unknown[], named?: Scope): Promise<Receipt> {
    const framework = await loadFramework()
    try {
      const visitor = await findVisitor(framework, named)
      const instance = host.instance()
      flushAfterResponse(framework, instance)
      return await host.within(visitor, () => {
        const calls = named ? instance.scope(named) : instance
        return (calls[call] as (...args: unknown[]) => Promise<Receipt>)(...args)
      })
    } catch (thrown) {
      framework?.rethrow(thrown)
      host.report(thrown)
      return refuse(call, args)
    }
  }

  function callsFor(named?: Scope): Calls {
    const pairs = CALLS.map((call) => [call, (...args: unknown[]) => send(call, args, named)])
    return Object.fromEntries(pairs) as Calls
  }

  async function collect(request: Request): Promise<Response> {
    const framework = await loadFramework()
    const instance = host.instance()
    const { collector } = instance.plugins as { collector?: Collector }
    if (!collector)
      throw new Error(`${PLUGIN}: collect needs collector() from @x/collector among the plugins`)
    const response = await collector.fetch(request)
    flushAfterResponse(framework, instance)
    return response
  }

  // `undefined` must not turn a call for a named user into one for the visitor.
  const scope = (named: Scope): Calls => callsFor({ ...named })
  const analytics: ServerAnalytics = { ...callsFor(), scope, collect, instance: () => host.instance() }
  return analytics as unknown as ServerAnalytics<Instance>
}

/** Answers a call that reached no destination. */
function refuse(call: Call, args: unknown[]): Receipt {
  const meta = { rid: uuid(), ts: Date.now() }
  const payload = { type: call, userId: null, anonymousId: null, options: {}, meta }
  const receipt = { payload, destinations: {} } as Receipt
  const callback = args.find((argument) => typeof argument === 'function')
  callback?.(receipt)
  return receipt
}
