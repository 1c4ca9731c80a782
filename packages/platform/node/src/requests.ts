import { AsyncLocalStorage } from 'node:async_hooks'
import type { Scope } from '@x/core'

/** Keeps a serverless function running until the promise settles. */
export type WaitUntil = (promise: Promise<unknown>) => unknown

/** What follows one request. */
export interface Visit {
  /** Missing if the scope came from elsewhere, as that of a replayed event does. */
  request?: object
  scope: Scope
  waitUntil?: WaitUntil
  /** Its flush has begun, so a later call needs another. */
  flushed?: boolean
}

type Report = (message: string, cause?: unknown) => void

/** Workers cancel a request's timers and fetches when it ends, and a queue that others share would wait on them for ever. */
const onWorkers = (): boolean => globalThis.navigator?.userAgent === 'Cloudflare-Workers'

/** The requests in progress, and the flush that each is owed on a serverless platform. */
export class Requests {
  readonly #storage = new AsyncLocalStorage<Visit | undefined>()
  readonly #visits = new WeakMap<Scope, Visit>()
  readonly #flush: () => Promise<unknown>
  readonly #report: Report
  /** How many requests have asked the platform to wait. */
  #served = 0

  constructor(flush: () => Promise<unknown>, report: Report) {
    this.#flush = flush
    this.#report = report
  }

  get current(): Visit | undefined {
    return this.#storage.getStore()
  }

  within<Result>(visit: Visit | undefined, work: () => Result): Result {
    return visit === this.current ? work() : this.#storage.run(visit, work)
  }

  /** The scope for a call made now. One made while a response streams comes after the request's flush. */
  scope(): Scope | undefined {
    const visit = this.current
    if (visit?.flushed) this.flushAfter(visit, undefined)
    if (visit) this.#visits.set(visit.scope, visit)
    return visit?.scope
  }

  /** Runs `work` as part of the request that `scope` belongs to, or of none. */
  enter(scope: Scope | undefined, work: () => void): void {
    this.within(scope && (this.#visits.get(scope) ?? { scope }), work)
  }

  /** Has the platform wait until `work` has settled, either way, and the events so far are sent. */
  flushAfter(visit: Visit, work: unknown): void {
    const { waitUntil } = visit
    if (!waitUntil) return
    if (visit.flushed === undefined && ++this.#served === 2 && onWorkers())
      this.#report(
        'on Cloudflare Workers an instance that requests share can stop sending. Create one in each request',
      )
    visit.flushed = false
    const flush = (): Promise<unknown> => {
      visit.flushed = true
      // A batch holds other visitors' events too, so what reacts to it must not act as this one.
      return this.within(undefined, this.#flush)
    }
    try {
      waitUntil(Promise.resolve(work).then(flush, flush))
    } catch (error) {
      this.#report('waitUntil threw, so the platform may stop the flush', error)
    }
  }

  /** While it is on, AsyncLocalStorage costs every promise in the process a little. */
  release(): void {
    try {
      this.#storage.disable()
    } catch {
      // Some edge runtimes do not implement it, and have nothing to release.
    }
  }
}
