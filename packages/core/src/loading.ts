// Initializing plugins, and telling when they can take events.
import { report } from './bus'
import { ask, within } from './hooks'
import { pump } from './lanes'
import { isEnabled } from './registry'
import { planOf } from './routes'
import { send } from './send'
import type { Engine, Entry, Message } from './types/engine'
import type { Outcome } from './types/payload'

/** How often `loaded` is asked: at first, and once it has passed `loadTimeout`. */
const POLL_INTERVAL = 20
const LATE_POLL_INTERVAL = 500

export const namesOf = ({ entries }: Engine, test: (entry: Entry) => unknown): string[] =>
  entries.filter(test).map(({ name }) => name)

/** The objection of the other plugins' gates, if there is one. A drop outranks a hold. */
function askGates(engine: Engine, target: Entry, payload?: Message): Outcome | undefined {
  let held: Outcome | undefined
  for (const entry of planOf(engine, 'gate').targets) {
    if (entry === target || !isEnabled(entry)) continue
    const { returned, stop } = ask(engine, entry, 'gate', payload, [target.path])
    if (stop) return stop
    if (returned === false) held = { status: 'held', by: entry.name }
  }
  return held
}

/** Asks a plugin whether it has loaded, and keeps asking until it has. */
function checkLoaded(engine: Engine, entry: Entry): boolean {
  const { plugin, state, name } = entry
  if (state.initialized && !state.loaded && !entry.refusal) {
    try {
      state.loaded = !plugin.loaded || !!plugin.loaded(state)
    } catch {
      // Usually a vendor's global that is not there yet.
    }
    clearTimeout(entry.polling)
    if (state.loaded) {
      entry.release!()
      send(engine, `ready:${name}`, { name })
    } else
      (entry.polling = setTimeout(
        checkLoaded,
        entry.late ? LATE_POLL_INTERVAL : POLL_INTERVAL,
        engine,
        entry,
      )).unref?.()
  }
  return state.loaded
}

/** Why this event cannot be handed to the destination now, if it cannot. */
export function obstacle(engine: Engine, entry: Entry, payload: Message): Outcome | undefined {
  const objection = askGates(engine, entry, payload)
  if (!objection && !entry.loading) wake(engine)
  const offline = engine.state.context.offline && !entry.plugin.worksOffline
  if (entry.refusal || objection) return entry.refusal ?? objection
  if (offline || !checkLoaded(engine, entry)) {
    return { status: 'held', by: entry.name, reason: offline ? 'Offline' : 'Not loaded' }
  }
}

/** Initializes each plugin that is due and let through by the gates, and looks again at all that waits. */
export function wake(engine: Engine): void {
  const { entries } = engine
  const only = entries.filter((entry) => !entry.loading && isEnabled(entry) && !askGates(engine, entry))
  for (const entry of only) {
    entry.state.initialized = !entry.plugin.initialize
    entry.unloaded = new Promise((resolve) => {
      entry.release = () => {
        entry.unloaded = undefined
        resolve()
        pump(engine, entry)
      }
    })
    entry.loading = within(entry.unloaded, engine.loadTimeout, true).catch(
      (late) => (entry.late = report(engine, entry.name, late, { hook: 'loaded' })),
    )
  }
  const each = (entry: Entry, outcome: Outcome): void => {
    if (outcome.error) entry.refusal = outcome
    if (outcome.status !== 'accepted') return entry.release!()
    entry.state.initialized = true
    queueMicrotask(() => checkLoaded(engine, entry))
  }
  if (only.length) {
    const plugins = only.map(({ name }) => name)
    send(
      engine,
      'initializeStart',
      { plugins, disabled: namesOf(engine, ({ state }) => !state.enabled) },
      { only, each },
    )
  }
  for (const entry of entries) {
    checkLoaded(engine, entry)
    pump(engine, entry)
  }
}
