// Decides which settings are in force, and when to download them again.
import type { AnalyticsInstance } from '@x/core'
import { isRelativeUrlError, report, startTimer, toError } from '@x/core/kit'
import { readCache, writeCache } from './cache'
import { download } from './download'
import type { Resolved } from './options'
import { checkSettings, copyOf, type Settings } from './shape'

const FIRST_RETRY = 2000
const LONGEST_RETRY = 300_000
const LONGEST_TIMEOUT = 30_000

/** Keeps `apply` supplied with the best settings to be had: fresh, else cached, else the defaults. */
export class Source {
  readonly #options: Resolved
  readonly #instance: AnalyticsInstance
  readonly #apply: (settings: Settings) => void
  readonly #stopping = new AbortController()
  #failures = 0
  #lastProblem: string | undefined
  /** The settings in force, as JSON. */
  #applied: string | undefined
  #cancelRefresh: (() => void) | undefined
  #latest: Promise<void> = Promise.resolve()
  #deferredReport: (() => void) | undefined

  constructor(options: Resolved, instance: AnalyticsInstance, apply: (settings: Settings) => void) {
    this.#options = options
    this.#instance = instance
    this.#apply = apply
  }

  /** Resolves once some settings are in force. */
  async start(): Promise<void> {
    const downloaded = this.refresh()
    const cached = this.#options.cache === 'first' && this.#cached()
    if (cached) this.#use(cached)
    else await downloaded
  }

  /** Downloads now. One already under way may predate a change, so this one follows it. Never rejects. */
  refresh(): Promise<void> {
    return (this.#latest = this.#latest.then(() => this.#attempt()))
  }

  /** Tries again at once if the last download failed. */
  retry(): void {
    if (this.#failures) void this.refresh()
  }

  /** Reports the problem that matters only to an instance which gets events, if there is one. */
  noteEvent(): void {
    const deferred = this.#deferredReport
    this.#deferredReport = undefined
    deferred?.()
  }

  stop(): void {
    this.#cancelRefresh?.()
    this.#stopping.abort()
  }

  async #attempt(): Promise<void> {
    const { signal } = this.#stopping
    if (signal.aborted) return
    this.#cancelRefresh?.()
    const first = this.#options.timeout
    // No event waits for a retry, so a slow network gets longer each time.
    const timeout = Math.max(first, Math.min(first * 2 ** this.#failures, LONGEST_TIMEOUT))
    try {
      const settings = await download(this.#options, timeout, { signal, isAwaited: !this.#applied })
      if (signal.aborted) return
      this.#failures = 0
      this.#lastProblem = undefined
      this.#use(settings)
      this.#save(settings)
    } catch (error) {
      if (signal.aborted) return
      this.#fallBack(error)
      if (isRelativeUrlError(error)) return
    }
    this.#schedule()
  }

  #fallBack(error: unknown): void {
    const { url, defaults } = this.#options
    this.#failures++
    const cached = this.#applied ? undefined : this.#cached()
    const kept = this.#applied ? 'the ones in force stay' : `using the ${cached ? 'cached copy' : 'defaults'}`
    // A server that only renders the page's module sends no event, and has nothing to mend.
    if (isRelativeUrlError(error))
      this.#deferredReport = () => this.#report(`outside a page, ${url} must be a full address`, error, kept)
    else this.#report(`could not load ${url}`, error, kept)
    if (!this.#applied) this.#use(cached ?? defaults)
  }

  #schedule(): void {
    const { refreshInterval } = this.#options
    const backoff = Math.min(FIRST_RETRY * 2 ** (this.#failures - 1), refreshInterval || LONGEST_RETRY)
    const delay = this.#failures ? backoff * (0.5 + Math.random() / 2) : refreshInterval
    if (!delay || this.#stopping.signal.aborted) return
    this.#cancelRefresh = startTimer(() => void this.refresh(), delay, { background: true })
  }

  #use(given: Settings): void {
    const settings = this.#edited(given)
    const text = JSON.stringify(settings)
    if (!settings || text === this.#applied) return
    this.#applied = text
    this.#apply(settings)
  }

  /** The settings as the app's `edit` leaves them. If that fails, those in force stay. */
  #edited(settings: Settings): Settings | undefined {
    const { edit, defaults } = this.#options
    try {
      return edit ? checkSettings(edit(copyOf(settings))) : settings
    } catch (error) {
      this.#report('"edit" failed', error, this.#applied ? 'the ones in force stay' : 'using the defaults')
      return this.#applied ? undefined : defaults
    }
  }

  #cached(): Settings | undefined {
    try {
      return this.#options.cache ? readCache(this.#instance.storage, this.#options.url) : undefined
    } catch (error) {
      this.#report('could not read the cached copy', error, 'it is ignored')
    }
  }

  #save(settings: Settings): void {
    try {
      if (this.#options.cache) writeCache(this.#instance.storage, this.#options.url, settings)
    } catch (error) {
      this.#report('could not cache the settings', error, 'they apply all the same')
    }
  }

  /** An outage is one report, not one for each retry. */
  #report(what: string, cause: unknown, outcome: string): void {
    const problem = `${what} (${toError(cause).message})`
    const kind = problem.replace(/within \d+/, '')
    if (kind === this.#lastProblem) return
    this.#lastProblem = kind
    report(this.#instance, this.#options.name, `${problem}; ${outcome}`, { cause })
  }
}
