// Starts the instance, and each plugin that is added or enabled later.
import type { urlParams } from './browser'
import { report } from './bus'
import { answer } from './calls'
import { runHook } from './hooks'
import { saveUser } from './identity'
import { namesOf, wake } from './loading'
import { isEnabled, named, register } from './registry'
import { send } from './send'
import type { Engine, Entry, Message } from './types/engine'
import type { AnyPlugin } from './types/plugin'

interface StartUp {
  /** Initializes the plugins. It runs a microtask after creation, so that listeners can be added, or at the first call. */
  boot(): void
  /** Bootstraps the plugins that are enabled for the first time, and looks again at all that waits. */
  update(): void
  add(plugin: AnyPlugin): Promise<void>
  switchTo(enabled: boolean): (names: string | string[]) => Promise<unknown>
  readyPayload(): Message | undefined
}

const loaded = (entries: Entry[]): Promise<unknown> => Promise.all(entries.map(({ loading }) => loading))

/** Cloudflare Workers refuse timers and requests while the script loads. There, the first call boots the instance. */
export function mayWork(): boolean {
  try {
    clearTimeout(setTimeout(mayWork))
    return true
  } catch {
    return false
  }
}

export function createStartUp(engine: Engine, params: ReturnType<typeof urlParams>): StartUp {
  const { raw, campaign } = params
  let booted = false
  let ready: Message | undefined

  function update(): void {
    if (engine.closed) return
    for (const entry of engine.entries) {
      const { name, plugin } = entry
      if (entry.bootstrapped || !isEnabled(entry)) continue
      entry.bootstrapped = true
      void runHook(engine, entry, 'bootstrap', plugin)
      send(engine, `registerPlugin:${name}`, { name, plugin, enabled: true })
    }
    if (booted) wake(engine)
  }

  function boot(): void {
    // A call from one plugin's `bootstrap` must not get ahead of the other plugins' own.
    if (!booted) update()
    if (booted) return
    booted = true
    saveUser(engine)
    if (Object.keys(raw).length) send(engine, 'params', params)
    if (Object.keys(campaign).length) send(engine, 'campaign', { campaign })
    send(engine, 'registerPlugins', { plugins: Object.keys(engine.plugins) })
    wake(engine)
    void loaded(engine.entries).then(() => {
      ready = {
        type: 'ready',
        plugins: namesOf(engine, ({ state }) => state.loaded),
        failed: namesOf(engine, ({ state, loading }) => loading && !state.loaded),
        disabled: namesOf(engine, ({ state }) => !state.enabled),
      }
      if (!engine.closed) send(engine, 'ready', ready)
    })
  }

  function add(plugin: AnyPlugin): Promise<void> {
    const count = engine.entries.length
    register(engine, [plugin])
    const added = engine.entries.slice(count)
    update()
    // Before the boot, this follows its microtask, and so sees the loading that it began.
    return Promise.resolve().then(async () => void (await loaded(added)))
  }

  const switchTo =
    (enabled: boolean) =>
    (...args: [string | string[]]): Promise<unknown> =>
      answer(engine, args, (done) => {
        const plugins = [args[0]].flat()
        // A plugin hears of its own switch: before it goes off, after it comes on.
        if (!enabled) send(engine, 'disablePlugin', { plugins }, { done })
        for (const name of plugins) {
          const found = named(engine, name)
          if (!found.length) report(engine, name, 'No plugin has this name')
          for (const entry of found) {
            entry.state.enabled = enabled
            // An aborted initialization gets another try.
            if (!entry.unloaded && !entry.state.initialized) entry.loading = entry.refusal = undefined
          }
        }
        engine.plans.clear()
        update()
        if (enabled) send(engine, 'enablePlugin', { plugins }, { done })
      })

  return { boot, update, add, switchTo, readyPayload: () => ready }
}
