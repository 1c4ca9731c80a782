import { isRelativeUrlError, toError, within, watchDeparture, type Departure } from '@x/core/kit'
import type { Options } from '../options'
import { sameVersion, type Cache } from './cache'
import { download, type Release, type ScriptFile } from './download'

/** Which script is running. */
export interface LiveStatus {
  /** `source` is one given to `load`. */
  from: 'download' | 'cache' | 'fallback' | 'source' | 'none'
  url?: string
  version?: number | string
}

export interface LoaderHost {
  cache: Cache
  /** Loads a script, then asks `commit` whether it is to replace the running one. No source: no script. */
  swap(source: string | undefined, commit: () => boolean): Promise<boolean>
  /** Told of each address before it is fetched. */
  fetching(url: string): void
  report(error: unknown): void
}

/** Decides which script runs: the release on offer, else the last good copy, else the fallback. */
export class Loader {
  status: LiveStatus = { from: 'none' }
  /** `null`: settings say that there is none. */
  #release: Release | null | undefined
  #failed = false
  /** Counts requests for a script, so that a slow one cannot replace a later one. */
  #turn = 0
  readonly #sources = { asked: 0, used: 0 }
  #pending: Promise<void> | undefined
  #request: AbortController | undefined
  #deferredError: unknown
  /** There while the first events wait. */
  #departure: Departure | undefined
  /** The latest attempt's failure, if the visitor's leaving may have caused it. */
  #interruption: unknown
  #started = false
  #closed = false

  constructor(
    private readonly options: Options,
    private readonly host: LoaderHost,
  ) {
    const { url, version, integrity } = options
    if (url) this.#release = { url, version, integrity }
  }

  /** Resolves once the best script that can be had within `waitTimeout` is running. */
  async start(settingsReady: unknown): Promise<void> {
    const deadline = performance.now() + this.options.waitTimeout
    const timeLeft = (): number => Math.max(deadline - performance.now(), 0)
    this.#started = true
    this.#departure = watchDeparture()
    const { retryDelay } = this.#departure
    await this.#loadFirst(settingsReady, this.options.waitTimeout)
    while (this.#interruption && this.status.from === 'none' && timeLeft() > retryDelay) {
      await new Promise((resolve) => setTimeout(resolve, retryDelay))
      if (this.#closed) break
      await this.#loadFirst(settingsReady, timeLeft())
    }
    this.#departure.stop()
    this.#departure = undefined
    if (!this.#interruption) return
    this.host.report(this.#interruption)
    await this.#settleFor(settingsReady)
  }

  /** Takes the `edgeFunction` of new settings. */
  offer(edgeFunction: unknown): void {
    const {
      downloadURL: url,
      version,
      integrity,
    } = Object(edgeFunction) as Partial<Release> & { downloadURL?: unknown }
    const pin = this.options.version
    if (this.options.url || (url && pin !== undefined && !sameVersion(pin, version))) return this.retry()
    const release =
      url && typeof url === 'string'
        ? { url, version, integrity: this.options.integrity ?? integrity ?? undefined }
        : null
    if (JSON.stringify(release) === JSON.stringify(this.#release)) return this.retry()
    this.#release = release
    if (this.#started) this.#follow()
  }

  /** Tries again if the last download failed. */
  retry(): void {
    if (this.#failed) this.#follow()
  }

  /** Reports the problem that matters only to an instance which gets events, if there is one. */
  noteEvent(): void {
    const error = this.#deferredError
    this.#deferredError = undefined
    if (error) this.host.report(error)
  }

  async reload(): Promise<void> {
    if (!this.#release)
      throw new Error(`${this.options.name}: there is nothing to reload. Set \`url\`, or add @x/settings`)
    await this.#download(this.#release, this.#nextTurn())
  }

  async load(source: string): Promise<void> {
    const number = ++this.#sources.asked
    // A source that does not load cancels nothing, so it takes its turn only once it has loaded.
    await this.#use(source, { from: 'source' }, () => {
      if (number < this.#sources.used) return false
      this.#sources.used = number
      return this.#nextTurn()()
    })
  }

  close(): void {
    this.#closed = true
    this.#nextTurn()
  }

  async #loadFirst(settingsReady: unknown, timeout: number): Promise<void> {
    this.#interruption = undefined
    if (this.#release !== undefined) this.#follow()
    const offered = Promise.allSettled([this.options.url ? undefined : settingsReady])
    const obtained = offered.then(() => this.#pending)
    // One that comes later still takes over.
    await within(obtained, timeout).catch(() => {})
    if (this.#interruption) return
    await this.#settleFor(settingsReady)
  }

  /** Runs the best script that is at hand, if the one on offer is not running. */
  async #settleFor(settingsReady: unknown): Promise<void> {
    // With no URL and no settings, a copy is left from an earlier release of the app.
    await this.#standIn(!!settingsReady || !!this.#release)
    // With the download done and nothing to stand in, the script is moments away.
    if (this.status.from === 'none' && !this.#request) await this.#pending
  }

  #report(error: unknown): void {
    if (this.#departure?.mayHaveBegun) this.#interruption = error
    else this.host.report(error)
  }

  #nextTurn(): () => boolean {
    const turn = ++this.#turn
    this.#request?.abort()
    this.#failed = false
    return () => turn === this.#turn && !this.#closed
  }

  #follow(): void {
    const release = this.#release
    const wanted = this.#nextTurn()
    const { fallback } = this.options
    const change = release
      ? this.#obtain(release, wanted)
      : this.#use(fallback, { from: fallback === undefined ? 'none' : 'fallback' }, wanted)
    this.#pending = change.then(
      () => {},
      (error) => {
        if (!wanted()) return
        // A server that only renders the page's module sends no event, and has nothing to mend.
        if (isRelativeUrlError((error as Error).cause)) this.#deferredError = error
        else this.#report(error)
      },
    )
  }

  async #obtain(release: Release, wanted: () => boolean): Promise<void> {
    const copy = await this.host.cache.read()
    // Without a version or a hash, only the server knows whether the script has changed.
    const named = release.version !== undefined || release.integrity !== undefined
    const same =
      copy?.url === release.url &&
      sameVersion(copy.version, release.version) &&
      copy.integrity === release.integrity
    // Release 0.1 cached a file that was not UTF-8 with this in place of each accent.
    if (named && same && !copy.source.includes('\ufffd')) {
      const status = { from: 'cache', url: copy.url, version: copy.version } as const
      if (await this.#use(copy.source, status, wanted).catch(() => false)) return
    }
    if (wanted()) await this.#download(release, wanted)
  }

  async #download(release: Release, wanted: () => boolean): Promise<void> {
    const { url, version } = release
    const request = (this.#request = new AbortController())
    let file: ScriptFile
    try {
      this.host.fetching(url)
      file = await download(release, request.signal, this.options.fetch)
    } catch (cause) {
      if (!wanted()) return
      this.#failed = true
      const reason = isRelativeUrlError(cause)
        ? 'outside a page, it needs a full address'
        : toError(cause).message
      throw new Error(`The live script at ${url} was not loaded: ${reason}`, { cause })
    } finally {
      if (this.#request === request) this.#request = undefined
    }
    if (await this.#use(file.source, { from: 'download', url, version }, wanted)) {
      if (!file.source.trim())
        this.host.report(new Error(`The live script at ${url} is empty, so events pass unchanged`))
      await this.host.cache.write(release, file)
    }
  }

  async #standIn(useCache: boolean): Promise<void> {
    const needed = (): boolean => this.status.from === 'none' && !this.#closed
    const attempt = async (source: string | undefined, status: LiveStatus): Promise<unknown> =>
      source !== undefined &&
      needed() &&
      this.#use(source, status, needed).catch((error) => this.#report(error))
    if (this.#release === null) return this.#pending
    const copy = useCache && needed() ? await this.host.cache.read() : undefined
    await attempt(copy?.source, { from: 'cache', url: copy?.url, version: copy?.version })
    await attempt(this.options.fallback, { from: 'fallback' })
  }

  async #use(source: string | undefined, status: LiveStatus, wanted: () => boolean): Promise<boolean> {
    return this.host.swap(source, () => {
      if (wanted()) this.status = status
      return this.status === status
    })
  }
}
