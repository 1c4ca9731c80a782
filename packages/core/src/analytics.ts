// Puts the instance together and starts it.
import { inBrowser, urlParams } from './browser'
import { listen, report } from './bus'
import { answer, checkNesting, createCalls } from './calls'
import { CORE_EVENTS } from './constants'
import { runHook } from './hooks'
import { adopt, currentUser, loadUser, reset, saveUser } from './identity'
import { namesOf, wake } from './loading'
import { isEnabled, named, pluginEvents, register } from './registry'
import { planOf } from './routes'
import { send } from './send'
import { flush, remove, retire } from './shutdown'
import { createState, pick } from './state'
import { defaultStorage, hookedStorage } from './storage'
import type { Engine, Message } from './types/engine'
import type { AnalyticsConfig, AnalyticsInstance, Listener, PlannedEvents } from './types/instance'
import type { Call, Scope } from './types/payload'
import type { AnyPlugin } from './types/plugin'

/**
 * Makes an instance. `Analytics<Events>()` checks event names and properties;
 * `Analytics<Events, typeof plugins>()` keeps the types of the plugins' methods as well.
 */
export function Analytics<Events = never, const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  config?: AnalyticsConfig<Plugins>,
): AnalyticsInstance<[Events] extends [never] ? PlannedEvents<Plugins> : Events, Plugins>
export function Analytics({
  plugins = [],
  storage = defaultStorage(),
  ...config
}: AnalyticsConfig = {}): unknown {
  if ('reducers' in config) throw new Error('Redux reducers are not supported')
  const { hookTimeout = 5000, loadTimeout = 10_000 } = config
  if (!(hookTimeout > 0 && loadTimeout >= 0))
    throw new Error('hookTimeout and loadTimeout must be milliseconds')
  const browser = inBrowser()
  const params = urlParams()
  const { campaign } = params
  const state = createState(config, campaign)
  const { context } = state
  const nested: AnalyticsInstance[] = []
  const engine = {
    hookTimeout,
    loadTimeout,
    state,
    entries: [],
    plans: new Map(),
    listeners: new Map(),
    depth: 0,
    // It knows its depth, so a call through it is known to come from a hook even after an await.
    instanceAt: (depth: number) => (nested[depth] ??= { ...engine.instance, ...calls(depth) }),
  } as unknown as Engine
  let booted = false
  let ready: Message | undefined
  let closing: unknown

  /** Initialization waits a microtask, so that listeners can be added first, or for the first call. */
  function boot(): void {
    if (booted) return
    booted = true
    saveUser(engine)
    if (Object.keys(params.raw).length) send(engine, 'params', params)
    if (Object.keys(campaign).length) send(engine, 'campaign', { campaign })
    send(engine, 'registerPlugins', { plugins: Object.keys(engine.plugins) })
    void wake(engine).then(() => {
      ready = {
        type: 'ready',
        plugins: namesOf(engine, ({ state }) => state.loaded),
        failed: namesOf(engine, ({ state, loading }) => loading && !state.loaded),
        disabled: namesOf(engine, ({ state }) => !state.enabled),
      }
      if (!engine.closed) send(engine, 'ready', ready)
    })
  }

  /** Bootstraps the plugins that are enabled for the first time. */
  function update(): unknown {
    for (const entry of engine.entries) {
      const { name, plugin } = entry
      if (entry.bootstrapped || !isEnabled(entry)) continue
      entry.bootstrapped = true
      void runHook(engine, entry, 'bootstrap', plugin)
      send(engine, `registerPlugin:${name}`, { name, plugin, enabled: true })
    }
    return booted && !engine.closed && wake(engine)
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

  function onWindow({ type, key }: Event & { key?: string }): void {
    if (type === 'storage') return adopt(engine, key!, key && instance.storage.getItem(key))
    context.offline = type === 'offline'
    send(engine, type, {})
    update()
  }
  function watchWindow(method: 'addEventListener' | 'removeEventListener'): void {
    if (browser) for (const type of ['online', 'offline', 'storage']) window[method](type, onWindow)
  }

  function once(type: string, listener: Listener<string>): () => void {
    const stop = listen(engine, type, (event) => (stop(), listener(event)))
    return stop
  }
  const calls = (depth?: number) => ({
    ...createCalls(engine, boot, undefined, depth),
    scope: (scope: Scope) => createCalls(engine, boot, { ...scope }, depth),
  })
  const enable = switchTo(true)
  const disable = switchTo(false)
  const instance = {
    ...calls(),
    user(key?: string) {
      const { userId = null, anonymousId = null, traits = {} } = currentUser(engine)
      return pick(
        { userId, anonymousId, traits },
        key === 'id' ? 'userId' : key === 'anonId' ? 'anonymousId' : key,
      )
    },
    reset: (...args: [{ keepAnonymousId?: boolean }?]) =>
      answer(engine, args, (done) => {
        boot()
        reset(engine, args[0]?.keepAnonymousId, done)
      }),
    setAnonymousId(id: string) {
      currentUser(engine).anonymousId = id
      saveUser(engine)
    },
    flush: (options?: object) => (boot(), flush(engine, engine.closed ? [] : engine.entries, options)),
    close(options?: object) {
      boot()
      watchWindow('removeEventListener')
      return (closing ??= retire(engine, engine.entries, options, () => (engine.closed = true)))
    },
    on: (type: string, listener: Listener<string>) => listen(engine, type, listener),
    once,
    ready(listener: Listener<string>) {
      if (ready) listener({ payload: ready, instance: engine.instance, plugins: engine.plugins })
      return once('ready', listener)
    },
    dispatch(event: string | Message) {
      const message: Message = typeof event === 'string' ? { type: event } : event
      const { type } = message
      if (CORE_EVENTS.includes(type)) throw new Error(`reserved action ${type}`)
      if (type === 'error') return void report(engine, message.plugin as string, message.error, message)
      checkNesting(engine.depth)
      send(engine, type, message, {}, engine.depth + 1)
      update()
    },
    getState: (path?: string) => pick(state, path),
    route(call: Call) {
      const { targets, steps } = planOf(engine, `${call}Start`)
      const paths = (entries = targets): string[] => entries.map(({ path }) => path)
      return {
        destinations: paths(),
        steps: steps.flatMap((step) =>
          step
            ? {
                plugin: step.entry.name,
                path: step.entry.path,
                hook: step.hook,
                destinations: paths(step.behind),
              }
            : [],
        ),
      }
    },
    add: (plugin: AnyPlugin) => (register(engine, [plugin]), update(), Promise.resolve().then(update)),
    find: (name: string) => named(engine, name)[0]?.plugin,
    remove: (name: string) => remove(engine, named(engine, name)),
    plugins: { enable, disable },
    enablePlugin: enable,
    disablePlugin: disable,
    storage: hookedStorage(engine, storage),
    events: {
      core: CORE_EVENTS,
      get plugins() {
        return pluginEvents(engine)
      },
    },
  }

  engine.instance = instance as unknown as AnalyticsInstance
  state.user = loadUser(engine, config.initialUser)
  register(engine, plugins)
  watchWindow('addEventListener')
  queueMicrotask(boot)
  update()
  return instance
}
