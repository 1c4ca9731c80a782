// Initializes plugins, and tells when a destination can take an event.
import type { Send } from '../dispatch/dispatcher'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import { startTimer } from '../kit/timers'
import type { Message } from '../payload/message'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'
import type { QueueOf } from '../queue/queues'
import type { Outcome } from '../types/payload'
import type { AskGates } from './gates'

/** How often `loaded` is asked: at first, and once it has passed `loadTimeout`. */
const POLL_INTERVAL = 20
const LATE_POLL_INTERVAL = 500

interface Needs {
  emitter: Emitter
  frames: Frames
  registry: Registry
  queueOf: QueueOf
  askGates: AskGates
  send: Send
  loadTimeout: number
  isOffline(): boolean
  /** Runs when plugins count as loading, and so hold events, but before their `initialize` can make a call. */
  beforeInitializing(): void
}

export interface Loader {
  /** Initializes each plugin that is due and that the gates let through, and looks again at all that waits. */
  initializeDuePlugins(): void
  /** Why this destination cannot take this event now, if it cannot. Asking gives it a chance to load. */
  holdReason(destination: PluginEntry, payload: Message): Outcome | undefined
}

const isIdle = ({ load }: PluginEntry): boolean => load.status === 'idle'

function saysLoaded({ plugin, state }: PluginEntry): boolean {
  try {
    return !plugin.loaded || !!plugin.loaded(state)
  } catch {
    // Usually a vendor's global that is not there yet.
    return false
  }
}

export function createLoader(needs: Needs): Loader {
  const { emitter, frames, registry, queueOf, askGates, send } = needs
  const cancelPolls = new WeakMap<PluginEntry, () => void>()

  /** Asks an initialized plugin whether it has loaded, and keeps asking until it has. */
  function poll(entry: PluginEntry): void {
    const { name, load } = entry
    if (load.status !== 'waiting') return
    frames.outsideRequests(() => {
      const isLoaded = saysLoaded(entry)
      cancelPolls.get(entry)?.()
      if (isLoaded) {
        load.markLoaded()
        send(`ready:${name}`, { name })
      } else {
        const delay = load.attempt!.isLate ? LATE_POLL_INTERVAL : POLL_INTERVAL
        const cancel = startTimer(() => poll(entry), delay, { background: true })
        cancelPolls.set(entry, cancel)
      }
    })
  }

  function beginLoading(entry: PluginEntry): void {
    const onLate = (error: unknown): unknown => emitter.report(entry.name, error, { hook: 'loaded' })
    entry.load.begin(needs.loadTimeout, onLate, () => queueOf(entry).pump())
    if (!entry.plugin.initialize) entry.load.markInitialized()
  }

  function onOutcome(entry: PluginEntry, outcome: Outcome): void {
    if (outcome.status !== 'accepted') return entry.load.markStopped(outcome)
    entry.load.markInitialized()
    queueMicrotask(() => poll(entry))
  }

  function initialize(due: PluginEntry[]): void {
    due.forEach(beginLoading)
    needs.beforeInitializing()
    const plugins = due.map(({ name }) => name)
    const disabled = registry.namesOf(({ state }) => !state.enabled)
    // `loadTimeout` only reports a slow `initialize`: one that ends late still gets its events.
    send('initializeStart', { plugins, disabled }, { only: due, timeout: Infinity, onOutcome })
  }

  function initializeDuePlugins(): void {
    frames.outsideRequests(() => {
      const { entries } = registry
      const allowed = entries.filter((entry) => isIdle(entry) && isEnabled(entry) && !askGates(entry))
      // Asking a gate can lead to a call, which may have initialized some of them by now.
      const due = allowed.filter(isIdle)
      if (due.length) initialize(due)
      for (const entry of entries) {
        poll(entry)
        queueOf(entry).pump()
      }
    })
  }

  function holdReason(destination: PluginEntry, payload: Message): Outcome | undefined {
    const { name, plugin, state, load } = destination
    const objection = askGates(destination, payload)
    if (!objection && isIdle(destination)) initializeDuePlugins()
    if (load.refusal ?? objection) return load.refusal ?? objection
    if (needs.isOffline() && !plugin.worksOffline) return { status: 'held', by: name, reason: 'Offline' }
    poll(destination)
    return state.loaded ? undefined : { status: 'held', by: name, reason: 'Not loaded' }
  }

  return { initializeDuePlugins, holdReason }
}
