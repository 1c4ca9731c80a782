import type { Data } from '@x/core'

type Method = (this: unknown, ...args: unknown[]) => unknown

const scope = globalThis as unknown as Data

/** Replaces a property, and returns the way to put it back exactly as it was. */
export function replace(target: object, key: string, descriptor?: PropertyDescriptor): () => void {
  const own = Object.getOwnPropertyDescriptor(target, key)
  if (descriptor) Reflect.defineProperty(target, key, { configurable: true, ...descriptor })
  else Reflect.deleteProperty(target, key)
  return () => void (own ? Reflect.defineProperty(target, key, own) : Reflect.deleteProperty(target, key))
}

function wrap(
  target: Data,
  key: string,
  wrapper: (original: Method, args: unknown[]) => unknown,
): () => void {
  const original = (target[key] as Method).bind(target)
  return replace(target, key, { writable: true, value: (...args: unknown[]) => wrapper(original, args) })
}

/** Node's own `fetch` keeps timers for its connections, which are not the plugin's. */
const calledByRuntime = (): boolean => /node:internal/.test(new Error().stack?.split('\n')[4] ?? '')

function watchTimers(live: Map<unknown, string>): (() => void)[] {
  return ['Timeout', 'Interval'].flatMap((kind) => [
    wrap(scope, `set${kind}`, (original, [callback, ...rest]) => {
      const timer = original(
        (...args: unknown[]) => {
          if (kind === 'Timeout') live.delete(timer)
          ;(callback as Method)(...args)
        },
        ...rest,
      )
      if (!calledByRuntime()) live.set(timer, `a set${kind} of ${rest[0] ?? 0} ms is still running`)
      return timer
    }),
    wrap(scope, `clear${kind}`, (original, [timer]) => {
      live.delete(timer)
      return original(timer)
    }),
  ])
}

function watchListeners(name: string, live: Map<unknown, string>): (() => void)[] {
  const target = scope[name] as Data | undefined
  if (typeof target?.addEventListener !== 'function') return []
  const added: unknown[][] = []
  const identify = ([type, listener, options]: unknown[]): unknown[] => {
    const capture = options === true || Boolean((options as EventListenerOptions | undefined)?.capture)
    const key = [type, listener, capture]
    return added.find((known) => known.every((part, at) => part === key[at])) ?? added[added.push(key) - 1]!
  }
  return [
    wrap(target, 'addEventListener', (original, args) => {
      const key = identify(args)
      const { signal, once } = (args[2] ?? {}) as AddEventListenerOptions
      if (!signal?.aborted) live.set(key, `a "${args[0]}" listener is still on ${name}`)
      signal?.addEventListener('abort', () => live.delete(key))
      if (once) original(args[0], () => live.delete(key), { once, signal })
      return original(...args)
    }),
    wrap(target, 'removeEventListener', (original, args) => {
      live.delete(identify(args))
      return original(...args)
    }),
  ]
}

/** What plugins are known to patch or attach to, and must leave as they found it. */
function surroundings(): Map<string, unknown> {
  const { fetch, history, XMLHttpRequest, process } = globalThis as Partial<typeof globalThis>
  return new Map<string, unknown>([
    ['fetch', fetch],
    ['history.pushState', history?.pushState],
    ['history.replaceState', history?.replaceState],
    ['XMLHttpRequest.prototype.open', XMLHttpRequest?.prototype.open],
    ['XMLHttpRequest.prototype.send', XMLHttpRequest?.prototype.send],
    ...['exit', 'beforeExit', 'SIGINT', 'SIGTERM', 'uncaughtException', 'unhandledRejection'].map(
      (event) => [`the list of "${event}" listeners on process`, process?.listenerCount?.(event)] as const,
    ),
  ])
}

/** Runs `use`, and names the timers, listeners and patches that it left behind. */
export async function findLeaks(use: () => Promise<unknown>): Promise<string[]> {
  const wait = setTimeout
  const before = surroundings()
  const live = new Map<unknown, string>()
  const restores = [
    ...watchTimers(live),
    ...watchListeners('window', live),
    ...watchListeners('document', live),
  ]
  try {
    await use()
    // A timer that only defers to the next turn is not a leak.
    await new Promise((resolve) => wait(resolve, 10))
  } finally {
    for (const restore of restores) restore()
  }
  const patched = [...surroundings()].filter(([name, value]) => before.get(name) !== value)
  return [...live.values(), ...patched.map(([name]) => `${name} was not put back`)]
}
