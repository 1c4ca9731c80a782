// The clock and the page that a program runs in, which are the same on each run.

type Globals = Record<string, unknown>

export interface World {
  now(): number
  sleep(time: number): Promise<void>
  /** Lets this much time pass, running the microtasks after each timer. */
  advance(time: number): Promise<void>
  fire(windowEvent: string): void
  restore(): void
}

const microtasks = (): Promise<void> => new Promise(setImmediate)

function pageGlobals(window: EventTarget): Globals {
  const href = 'http://localhost/shop?utm_source=mail'
  return {
    window,
    document: { title: 'Shop', referrer: '', querySelector: () => null },
    location: { href, pathname: '/shop', search: '?utm_source=mail', hash: '' },
    navigator: { onLine: true, userAgent: 'Test', language: 'en' },
    innerWidth: 800,
    innerHeight: 600,
  }
}

function override(target: object, values: Globals): () => void {
  const before = Object.keys(values).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  )
  for (const [key, value] of Object.entries(values))
    Object.defineProperty(target, key, { value, configurable: true, writable: true })
  return () => {
    for (const [key, descriptor] of before) {
      if (descriptor) Object.defineProperty(target, key, descriptor)
      else Reflect.deleteProperty(target, key)
    }
  }
}

export function enterWorld(inPage: boolean, warn: (...args: unknown[]) => void): World {
  const timers = new Set<{ at: number; run(): void }>()
  const window = new EventTarget()
  let now = 0
  function setTimeout(task: (...args: unknown[]) => void, delay: number = 0, ...args: unknown[]): object {
    const timer = { at: now + Math.max(delay, 0), run: () => task(...args) }
    timers.add(timer)
    return timer
  }
  const clearTimeout = (timer: never): boolean => timers.delete(timer)
  const restores = [
    override(globalThis, { setTimeout, clearTimeout, ...(inPage && pageGlobals(window)) }),
    override(Date, { now: () => now }),
    override(performance, { now: () => now }),
    override(console, { warn }),
  ]

  return {
    now: () => now,
    sleep: (time) => new Promise((resolve) => setTimeout(resolve as () => void, time)),
    async advance(time) {
      const end = now + time
      for (;;) {
        await microtasks()
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)
        now = next?.at ?? end
        if (!next) return
        timers.delete(next)
        next.run()
      }
    },
    fire: (type) => void window.dispatchEvent(new Event(type)),
    restore: () => restores.forEach((restore) => restore()),
  }
}
