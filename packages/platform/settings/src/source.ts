import type { AnalyticsInstance } from '@x/core'
import { readCache, writeCache } from './cache'
import { download } from './download'
import type { Resolved } from './options'
import type { Settings } from './shape'

const FIRST_RETRY = 2000
const LONGEST_RETRY = 300_000
const LONGEST_TIMEOUT = 30_000

/** Keeps `apply` supplied with the best settings to be had: fresh, else cached, else the defaults. */
export class Source {
  private failures = 0
  private lastProblem?: string
  private applied?: string
  private stopped = false
  private timer?: ReturnType<typeof setTimeout>
  private controller?: AbortController
  private latest: Promise<void> = Promise.resolve()

  constructor(
    private readonly options: Resolved,
    private readonly instance: AnalyticsInstance,
    private readonly apply: (settings: Settings) => void,
  ) {}

  /** Resolves once some settings are in force. */
  async start(): Promise<void> {
    const downloaded = this.refresh()
    const cached = this.options.cache === 'first' && this.cached()
    if (cached) this.use(cached)
    else await downloaded
  }

  /** Downloads now. One already under way may predate a change, so this one follows it. Never rejects. */
  refresh(): Promise<void> {
    return (this.latest = this.latest.then(() => this.attempt()))
  }

  /** Tries again at once if the last download failed. */
  retry(): void {
    if (this.failures) void this.refresh()
  }

  stop(): void {
    this.stopped = true
    clearTimeout(this.timer)
    this.controller?.abort()
  }

  private async attempt(): Promise<void> {
    if (this.stopped) return
    clearTimeout(this.timer)
    const { options } = this
    // No event waits for a retry, so a slow network gets longer each time.
    const timeout = Math.max(options.timeout, Math.min(options.timeout * 2 ** this.failures, LONGEST_TIMEOUT))
    try {
      const settings = await download(options, timeout, (this.controller = new AbortController()))
      if (this.stopped) return
      this.failures = 0
      this.lastProblem = undefined
      this.use(settings)
      this.save(settings)
    } catch (error) {
      if (this.stopped) return
      this.failures++
      const cached = this.applied ? undefined : this.cached()
      const kept = this.applied
        ? 'the ones in force stay'
        : `using the ${cached ? 'cached copy' : 'defaults'}`
      this.report(`could not load ${options.url}`, error, kept)
      if (!this.applied) this.use(cached ?? options.defaults)
    }
    this.schedule()
  }

  private schedule(): void {
    const { refreshInterval } = this.options
    const backoff = Math.min(FIRST_RETRY * 2 ** (this.failures - 1), refreshInterval || LONGEST_RETRY)
    const delay = this.failures ? backoff * (0.5 + Math.random() / 2) : refreshInterval
    if (!delay || this.stopped) return
    this.timer = setTimeout(() => void this.refresh(), delay)
    this.timer.unref?.()
  }

  private use(settings: Settings): void {
    const text = JSON.stringify(settings)
    if (text === this.applied) return
    this.applied = text
    this.apply(settings)
  }

  private cached(): Settings | undefined {
    try {
      return this.options.cache ? readCache(this.instance.storage, this.options.url) : undefined
    } catch (error) {
      this.report('could not read the cached copy', error, 'it is ignored')
    }
  }

  private save(settings: Settings): void {
    try {
      if (this.options.cache) writeCache(this.instance.storage, this.options.url, settings)
    } catch (error) {
      this.report('could not cache the settings', error, 'they apply all the same')
    }
  }

  /** An outage is one report, not one for each retry. */
  private report(what: string, cause: unknown, outcome: string): void {
    const { name } = this.options
    const problem = `${what} (${cause instanceof Error ? cause.message : String(cause)})`
    const kind = problem.replace(/within \d+/, '')
    if (kind === this.lastProblem) return
    this.lastProblem = kind
    const error = new Error(`${name}: ${problem}; ${outcome}`, { cause })
    this.instance.dispatch({ type: 'error', plugin: name, error })
  }
}
