// Runs before each file of the unit suite. The files share processes, since starting one and loading the libraries
// again costs more than most files' tests. So this gives each file its own modules, globals, timers and page.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import { afterAll, expect, vi } from 'vitest'
import { openPage } from './page'

type Undo = () => unknown

function rememberProperties(target: object): Undo {
  const before = Object.getOwnPropertyDescriptors(target)
  return () => {
    // Vitest replaces its own for each file.
    const isOurs = (key: PropertyKey): boolean => !/vitest|jest/i.test(String(key))
    for (const key of Reflect.ownKeys(target).filter(isOurs)) {
      if (!Object.hasOwn(before, key)) Reflect.deleteProperty(target, key)
    }
    for (const key of Reflect.ownKeys(before).filter(isOurs)) {
      Reflect.defineProperty(target, key, Reflect.get(before, key))
    }
  }
}

function rememberListeners(emitter: EventEmitter): Undo {
  const before = new Map(emitter.eventNames().map((event) => [event, emitter.listeners(event)]))
  return () => {
    for (const event of emitter.eventNames()) {
      const added = emitter.listeners(event).filter((listener) => !before.get(event)?.includes(listener))
      for (const listener of added) emitter.off(event, listener as () => void)
    }
  }
}

/** An instance that a test left open would go on retrying, into the next file's mocks. */
function watchTimers(name: 'setTimeout' | 'setInterval'): Undo {
  const timers: NodeJS.Timeout[] = []
  const watched = new Proxy(globalThis[name], {
    apply(start, self, args) {
      timers.push(Reflect.apply(start, self, args))
      return timers.at(-1)
    },
  })
  Reflect.set(globalThis, name, watched)
  return () => timers.forEach((timer) => clearTimeout(timer))
}

/** A storage that has been used slows every later promise, until it is disabled. */
function watchAsyncStorages(): Undo {
  const { prototype } = AsyncLocalStorage
  const { run } = prototype
  const used = new Set<AsyncLocalStorage<unknown>>()
  prototype.run = new Proxy(run, {
    apply(_, storage, args) {
      used.add(storage)
      return Reflect.apply(run, storage, args)
    },
  })
  return () => {
    prototype.run = run
    used.forEach((storage) => storage.disable())
  }
}

function resetVitest(): void {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
}

// This module is run anew for each file, so the list is kept on the process.
const undos: Undo[] = (Reflect.get(process, Symbol.for('undos')) as Undo[] | undefined) ?? []
Reflect.set(process, Symbol.for('undos'), undos)

async function undoAll(): Promise<void> {
  while (undos.length) await undos.pop()!()
}

// A file that failed to load, or whose tests were all skipped, had no `afterAll`.
await undoAll()
afterAll(undoAll)

undos.push(rememberProperties(globalThis), rememberProperties(process.env), rememberListeners(process))
undos.push(watchTimers('setTimeout'), watchTimers('setInterval'), watchAsyncStorages())
if (expect.getState().environment === 'happy-dom') undos.push(await openPage())
undos.push(resetVitest)
vi.resetModules()
