// Initializing plugins, and waiting until they have loaded.
import { notify, report } from './bus'
import { abortOf, hookArgs, runHook } from './hooks'
import { pump } from './lanes'
import { chain, emit, stages } from './lifecycle'
import { dropped, failed, held } from './outcomes'
import { hooked } from './registry'
import type { Engine, Entry } from './types/engine'
import type { Outcome, Payload } from './types/payload'

/** A timer that does not keep a process alive. */
function inBackground(task: () => void, delay: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(task, Math.min(delay, 2 ** 31 - 1))
  timer.unref?.()
  return timer
}

/** The objection of the other plugins' gates, if there is one. A drop outranks a hold. */
export function askGates(engine: Engine, target: Entry, payload?: Payload): Outcome | undefined {
  let verdict: Outcome | undefined
  for (const entry of hooked(engine, 'gate')) {
    if (entry === target || (verdict && verdict.status !== 'held')) continue
    runHook(
      engine,
      entry,
      'gate',
      { ...hookArgs(engine, entry, payload), target: target.path },
      (result, error) => {
        const abort = abortOf(result)
        if (error) verdict = failed(entry.name, error)
        else if (abort) verdict = dropped(entry.name, abort.reason)
        else if (result === false) verdict = held(entry.name, 'gate')
      },
    )
  }
  return verdict
}

/** Stops waiting for a plugin, and lets the events that waited for it try again. */
export function release(engine: Engine, entry: Entry): void {
  entry.endLoading?.()
  for (const resume of entry.parked.splice(0)) resume()
  pump(engine, entry)
}

/** Asks a plugin whether it has loaded, and keeps asking while something waits for it. */
export function checkLoaded(engine: Engine, entry: Entry): boolean {
  const { plugin, state, name } = entry
  if (state.loaded || !entry.loading || entry.initializing || entry.refusal) return state.loaded
  try {
    state.loaded = !plugin.loaded || !!plugin.loaded({ config: state.config })
  } catch {
    // Usually a vendor's global that is not there yet.
  }
  if (state.loaded) {
    emit(engine, `ready:${name}`, { name })
    release(engine, entry)
  } else if (!entry.polling && (entry.endLoading || entry.lane.size || entry.parked.length)) {
    entry.polling = true
    inBackground(
      () => {
        entry.polling = false
        checkLoaded(engine, entry)
      },
      entry.endLoading ? 10 : 100,
    )
  }
  return state.loaded
}

function beginLoading(engine: Engine, entry: Entry): void {
  entry.initializing = true
  entry.loading = new Promise((resolve) => {
    const timer = inBackground(() => {
      entry.late = true
      report(engine, { plugin: entry.name, error: new Error(`Not loaded after ${engine.loadTimeout} ms`) })
      release(engine, entry)
    }, engine.loadTimeout)
    entry.endLoading = () => {
      entry.endLoading = undefined
      clearTimeout(timer)
      resolve()
    }
  })
}

/** Initializes those of the plugins that are enabled, not yet begun, and let through by the gates. */
export function start(engine: Engine, entries: Entry[]): void {
  const due = entries.filter(
    (entry) => !entry.loading && !engine.off.includes(entry) && !askGates(engine, entry),
  )
  if (!due.length || engine.closed) return
  const skipped = new Set(due)
  let begun = false
  for (const entry of due) beginLoading(engine, entry)

  const initialize = (entry: Entry, payload: object): void => {
    const args = hookArgs(engine, entry, { ...payload, type: 'initialize' })
    const then = (_: unknown, error?: Error): void => {
      entry.initializing = false
      entry.state.initialized = !error
      if (error) {
        entry.refusal = failed(entry.name, error)
        release(engine, entry)
      } else if (entry.plugin.initialize) notify(engine, `initialize:${entry.name}`, payload)
      if (begun) checkLoaded(engine, entry)
    }
    skipped.delete(entry)
    entry.initializing = true
    runHook(engine, entry, 'initialize', args, then, Infinity)
  }

  stages(
    engine,
    'initialize',
    { plugins: due.map(({ name }) => name), disabled: engine.off.map(({ name }) => name) },
    (payload, excluded) => {
      for (const entry of due) {
        if (excluded.includes(entry.name)) continue
        chain(
          engine,
          `initialize:${entry.name}`,
          payload,
          (own, aborted) => aborted || initialize(entry, own),
        )
      }
      notify(engine, 'initialize', payload)
    },
    () => {
      begun = true
      for (const entry of skipped) {
        entry.initializing = false
        entry.endLoading?.()
      }
      for (const entry of due) checkLoaded(engine, entry)
    },
  )
}

/** Looks again at all that waits, after something has changed. */
export function wake(engine: Engine): void {
  start(engine, engine.entries)
  for (const entry of engine.entries) pump(engine, entry)
}
