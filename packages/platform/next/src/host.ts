// The one instance of a process. Next.js runs a module once for each bundle that imports it, and again after each
// edit, so only the global object can hold it.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { AnalyticsInstance, Scope } from '@x/core'
import { report, toError } from '@x/core/kit'
import { PLUGIN } from './options'

export class Host {
  readonly #requests = new AsyncLocalStorage<Scope | undefined>()
  /** The visitor of each request, under its headers. Calls share it, so `identify` holds for the later ones. */
  readonly visitors = new WeakMap<Headers, Promise<Scope>>()
  /** Is set while the app's `userId` function runs. */
  readonly askingForUser = new AsyncLocalStorage<true>()
  #create: () => AnalyticsInstance
  #instance: AnalyticsInstance | undefined

  constructor(create: () => AnalyticsInstance) {
    this.#create = create
  }

  /** Made on first use, so that `next build` needs no secret, opens no store and fetches nothing. */
  instance(): AnalyticsInstance {
    return (this.#instance ??= this.#start())
  }

  /** Closes the instance. The next use makes one with `create`. */
  replace(create: () => AnalyticsInstance): void {
    void this.#instance?.close()
    this.#instance = undefined
    this.#create = create
  }

  within<Result>(request: Scope | undefined, task: () => Result): Result {
    return this.#requests.run(request, task)
  }

  report(problem: unknown): void {
    if (this.#instance) report(this.#instance, PLUGIN, problem)
    else console.warn(`[@x] ${PLUGIN}:`, toError(problem))
  }

  #start(): AnalyticsInstance {
    const instance = this.#create()
    if (typeof instance?.add !== 'function')
      throw new TypeError(`${PLUGIN}: "create" must return an instance, as () => Analytics({ plugins }) does`)
    // The core asks only the first plugin with a `scope` hook, so every call would be about no one.
    const rival = Object.keys(instance.getState('plugins')).find((path) => instance.find(path)?.scope)
    if (rival) {
      void instance.close()
      throw new TypeError(`${PLUGIN}: remove the plugin "${rival}", since serverAnalytics() does its job`)
    }
    void instance.add({
      name: PLUGIN,
      scope: () => this.#requests.getStore(),
      enterScope: (request, task) => this.within(request, task),
    })
    return instance
  }
}

/** The host of this name. In development a later `create` takes over, since it may have been edited. */
export function hostOf(name: string, create: () => AnalyticsInstance): Host {
  const hosts = globalThis as Record<symbol, Host | undefined>
  const key = Symbol.for(`@x/next:${name}`)
  if (process.env.NODE_ENV !== 'production') hosts[key]?.replace(create)
  return (hosts[key] ??= new Host(create))
}
