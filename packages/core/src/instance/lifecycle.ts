// Starts the instance, and each plugin that is added or enabled later.
import type { Done } from '../dispatch/dispatch'
import type { Send } from '../dispatch/dispatcher'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { HookRunner } from '../hooks/runner'
import type { Loader } from '../loading/loader'
import type { UrlParams } from '../payload/browser'
import type { Message } from '../payload/message'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'

interface Needs {
  emitter: Emitter
  frames: Frames
  hooks: HookRunner
  registry: Registry
  loader: Loader
  send: Send
  params: UrlParams
  saveVisitor(): void
}

const loadingOf = (entries: PluginEntry[]): Promise<unknown> =>
  Promise.all(entries.map(({ load }) => load.attempt?.endedOrLate))

/** Cloudflare Workers refuse timers and requests while the script loads. */
function areTimersAllowed(): boolean {
  try {
    clearTimeout(setTimeout(() => {}))
    return true
  } catch {
    return false
  }
}

export class Lifecycle {
  readonly #needs: Needs
  #status: 'created' | 'booted' | 'closed' = 'created'
  #isCreating = true
  #ready: Message | undefined

  constructor(needs: Needs) {
    this.#needs = needs
  }

  /** Whether `Analytics()` has yet to return. */
  get isCreating(): boolean {
    return this.#isCreating
  }

  get isClosed(): boolean {
    return this.#status === 'closed'
  }

  /** The payload of `ready`, once that has happened. */
  get ready(): Message | undefined {
    return this.#ready
  }

  markClosed(): void {
    this.#status = 'closed'
  }

  /** Bootstraps the plugins now, and boots in a microtask, so that the app can add its listeners first. */
  start(): void {
    queueMicrotask(() => {
      if (areTimersAllowed()) this.boot()
    })
    this.update()
    this.#isCreating = false
  }

  /** Initializes the plugins, unless that has been done. Each call does this first. */
  boot(): void {
    if (this.#status !== 'created') return
    // A call from one plugin's `bootstrap` must not get ahead of the other plugins' own.
    this.update()
    if (this.#status !== 'created') return
    this.#status = 'booted'
    this.#needs.frames.outsideRequests(() => this.#announceStart())
  }

  /** Bootstraps the plugins that are enabled for the first time, and looks again at all that waits. */
  update(): void {
    if (this.isClosed) return
    const { registry, hooks, loader, send } = this.#needs
    for (const entry of registry.entries) {
      if (registry.bootstrapped.has(entry) || !isEnabled(entry)) continue
      const { name, plugin } = entry
      registry.bootstrapped.add(entry)
      void hooks.run(entry, 'bootstrap', { payload: plugin })
      send(`registerPlugin:${name}`, { name, plugin, enabled: true })
    }
    if (this.#status !== 'created') loader.initializeDuePlugins()
  }

  /** Starts plugins that were just registered. Resolves when they have loaded, failed or passed `loadTimeout`. */
  startAdded(entries: PluginEntry[]): Promise<void> {
    this.update()
    // Before the boot, this follows its microtask, and so sees the loading that it began.
    return Promise.resolve().then(async () => void (await loadingOf(entries)))
  }

  /** A plugin hears of its own switch: before it goes off, and after it comes on. */
  switchPlugins(plugins: string[], enabled: boolean, onDone: Done): void {
    const { emitter, registry, send } = this.#needs
    if (!enabled) send('disablePlugin', { plugins }, { onDone })
    for (const name of plugins) {
      const entries = registry.find(name)
      if (!entries.length) emitter.report(name, 'No plugin has this name')
      for (const entry of entries) registry.setEnabled(entry, enabled)
    }
    this.update()
    if (enabled) send('enablePlugin', { plugins }, { onDone })
  }

  #announceStart(): void {
    const { registry, loader, send, params } = this.#needs
    const { raw, campaign } = params
    this.#needs.saveVisitor()
    if (Object.keys(raw).length) send('params', params)
    if (Object.keys(campaign).length) send('campaign', { campaign })
    send('registerPlugins', { plugins: Object.keys(registry.plugins) })
    loader.initializeDuePlugins()
    void loadingOf(registry.entries).then(() => this.#announceReady())
  }

  #announceReady(): void {
    const { registry, send } = this.#needs
    this.#ready = {
      type: 'ready',
      plugins: registry.namesOf(({ state }) => state.loaded),
      failed: registry.namesOf(({ state, load }) => load.attempt && !state.loaded),
      disabled: registry.namesOf(({ state }) => !state.enabled),
    }
    if (!this.isClosed) send('ready', this.#ready)
  }
}
