// Puts the instance together and starts it.
import { inBrowser, urlParams } from './browser'
import { listen, report, toError } from './bus'
import { answer, createCalls } from './calls'
import { CONSTANTS, CORE_EVENTS, MAX_NESTING } from './constants'
import { hookArgs, hookOf, runHook } from './hooks'
import { loadUser, reset, saveUser } from './identity'
import { emit, stages } from './lifecycle'
import { start, wake } from './loading'
import { hooked, named, refresh, register } from './registry'
import { routeOf } from './routes'
import { flush, remove, tearDown } from './shutdown'
import { createState, pick, userOf } from './state'
import { defaultStorage, hookedStorage } from './storage'
import type { BusMessage, Engine, Entry } from './types/engine'
import type { AnalyticsConfig, AnalyticsInstance, Listener, PlannedEvents } from './types/instance'
import type { Call, Data, Scope } from './types/payload'
import type { AnyPlugin } from './types/plugin'

/**
 * Makes an instance. `Analytics<Events>()` checks event names and properties;
 * `Analytics<Events, typeof plugins>()` keeps the types of the plugins' methods as well.
 */
export function Analytics<Events = never, const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  config?: AnalyticsConfig<Plugins>,
): AnalyticsInstance<[Events] extends [never] ? PlannedEvents<Plugins> : Events, Plugins>
export function Analytics(config: AnalyticsConfig = {}): unknown {
  const { plugins = [], storage = defaultStorage(), ...settings } = config
  const { hookTimeout = 5000, loadTimeout = 10_000 } = config
  if ('reducers' in config)
    throw new TypeError('Redux reducers are not supported: keep that state in a plugin')
  if (!Array.isArray(plugins) || !(hookTimeout > 0 && loadTimeout >= 0)) {
    throw new TypeError('plugins must be a list; hookTimeout and loadTimeout must be milliseconds')
  }
  const engine = {
    debug: config.debug,
    hookTimeout,
    loadTimeout,
    storage,
    entries: [] as Entry[],
    states: Object.create(null),
    hooked: new Map(),
    listeners: new Map(),
    history: {},
    depth: 0,
    offline: inBrowser() && navigator.onLine === false,
  } as Engine
  const params = urlParams()
  let booted = false
  let readyPayload: Data | undefined
  let closing: Promise<unknown> | undefined
  let dispatching = 0

  /** Initialization waits a microtask, so that listeners can be added first, or for the first call. */
  function boot(): void {
    if (booted) return
    booted = true
    const { entries } = engine
    const names = (test: (entry: Entry) => unknown): string[] => entries.filter(test).map(({ name }) => name)
    saveUser(engine)
    if (Object.keys(params.raw).length) emit(engine, 'params', params)
    if (Object.keys(params.campaign).length) emit(engine, 'campaign', { campaign: params.campaign })
    emit(engine, 'registerPlugins', { plugins: names(Boolean) })
    announce(entries)
    void Promise.all(entries.map(({ loading }) => loading)).then(() => {
      readyPayload = {
        type: 'ready',
        plugins: names(({ state }) => state.loaded),
        failed: names(({ state, late, refusal }) => !state.loaded && (late || refusal)),
        disabled: names(({ state }) => !state.enabled),
      }
      if (!engine.closed) emit(engine, 'ready', readyPayload)
    })
  }

  function bootstrap(): void {
    for (const entry of engine.entries) {
      if (entry.bootstrapped || engine.off.includes(entry)) continue
      entry.bootstrapped = true
      runHook(engine, entry, 'bootstrap', hookArgs(engine, entry, entry.plugin))
    }
  }

  function announce(entries: Entry[]): void {
    for (const { name, plugin, state } of entries) {
      emit(engine, `registerPlugin:${name}`, { name, plugin, enabled: state.enabled })
    }
    start(engine, entries)
  }

  const switchTo =
    (enabled: boolean) =>
    (...args: [string | string[]]): Promise<unknown> =>
      new Promise((resolve) => {
        boot()
        const payload = { type: enabled ? 'enablePlugin' : 'disablePlugin', plugins: [args[0]].flat() }
        // A plugin hears of its own switch: before it goes off, after it comes on.
        if (!enabled) emit(engine, payload.type, payload)
        for (const name of payload.plugins) {
          const found = named(engine, name)
          if (!found.length) report(engine, { plugin: name, error: new Error('No plugin has this name') })
          for (const { state } of found) state.enabled = enabled
        }
        refresh(engine)
        bootstrap()
        if (enabled) emit(engine, payload.type, payload)
        wake(engine)
        answer(engine, args, resolve)({ payload })
      })

  const onNetwork = ({ type }: Event): void => {
    engine.offline = type === 'offline'
    emit(engine, type, {})
    wake(engine)
  }
  const watchNetwork = (method: 'addEventListener' | 'removeEventListener'): void => {
    if (inBrowser()) for (const type of ['online', 'offline']) window[method](type, onNetwork)
  }

  const once = (type: string, listener: Listener<string>): (() => void) => {
    const stop = listen(engine, type, (event) => {
      stop()
      return listener(event)
    })
    return stop
  }
  const calls = createCalls(engine, boot)
  const enable = switchTo(true)
  const disable = switchTo(false)
  const instance = {
    ...calls(),
    scope: (scope: Scope) => calls({ ...scope }),
    user: (key?: string) =>
      pick(userOf(engine), key === 'id' ? 'userId' : key === 'anonId' ? 'anonymousId' : key),
    reset: (...args: [{ keepAnonymousId?: boolean }?]) =>
      new Promise((resolve) => {
        boot()
        reset(engine, args[0]?.keepAnonymousId, (payload) => answer(engine, args, resolve)({ payload }))
      }),
    setAnonymousId: (id: string, options?: unknown) =>
      instance.storage.setItem(CONSTANTS.ANON_ID, id, options),
    flush(options?: { timeout?: number }) {
      boot()
      return flush(engine, engine.closed ? [] : engine.entries, options?.timeout)
    },
    close(options?: { timeout?: number }) {
      closing ??= instance.flush(options).then(async (counts) => {
        watchNetwork('removeEventListener')
        await tearDown(engine, engine.entries, 'The instance is closed')
        return counts
      })
      engine.closed = true
      return closing
    },
    on: (type: string, listener: Listener<string>) => listen(engine, type, listener),
    once,
    ready(listener: Listener<string>) {
      if (readyPayload)
        listener({ payload: readyPayload as BusMessage, instance: engine.instance, plugins: {} })
      return once('ready', listener)
    },
    dispatch(event: string | BusMessage) {
      const message = typeof event === 'string' ? { type: event } : event
      const { type } = message
      if (CORE_EVENTS.includes(type)) throw new Error(`reserved action ${type}: dispatch another name`)
      if (type === 'error')
        return report(engine, { plugin: 'app', ...message, error: toError((message as Data).error) })
      if (dispatching > MAX_NESTING) throw new Error(`A hook feeds itself: ${type}`)
      const name = type.replace(/Start$/, '')
      dispatching++
      if (name === type) emit(engine, type, message)
      else stages(engine, name, message, (payload) => emit(engine, name, payload))
      if (booted && hooked(engine, 'gate').length) wake(engine)
      dispatching--
    },
    getState: createState(engine, { ...settings, campaign: params.campaign }),
    route: (call: Call) => routeOf(engine, call),
    add(plugin: AnyPlugin) {
      if (engine.closed) throw new Error('The instance is closed')
      const added = register(engine, [plugin])
      bootstrap()
      if (booted) announce(added)
      // Before the boot, this follows its microtask, and so sees the loading that it began.
      return Promise.resolve().then(async () => void (await Promise.all(added.map(({ loading }) => loading))))
    },
    find: (name: string) => named(engine, name)[0]?.plugin,
    remove: (name: string) => remove(engine, named(engine, name)),
    plugins: { enable, disable },
    enablePlugin: enable,
    disablePlugin: disable,
    storage: hookedStorage(engine),
    get events() {
      const own = engine.entries.flatMap((entry) => [
        ...Object.keys(entry.plugin).filter((key) => key !== 'loaded' && hookOf(entry, key)),
        ...Object.values(entry.plugin.EVENTS ?? {}),
      ])
      return { core: [...CORE_EVENTS], plugins: [...new Set(own)].sort() }
    },
  }

  engine.instance = instance as unknown as AnalyticsInstance
  engine.user = loadUser(engine, config.initialUser)
  register(engine, plugins)
  watchNetwork('addEventListener')
  queueMicrotask(boot)
  bootstrap()
  return instance
}
