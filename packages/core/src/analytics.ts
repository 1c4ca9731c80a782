// Puts the instance together.
import { inBrowser, urlParams } from './browser'
import { listen, report } from './bus'
import { addCalls, answer } from './calls'
import { CORE_EVENTS } from './constants'
import { checkNesting } from './hooks'
import { adopt, currentUser, describeUser, loadUser, reset, saveUser } from './identity'
import { createIds } from './ids'
import { named, pluginEvents, register } from './registry'
import { describeRoute } from './routes'
import { send } from './send'
import { flush, remove, retire } from './shutdown'
import { createStartUp, mayWork } from './start-up'
import { createState, pick } from './state'
import { defaultStorage, hookedStorage } from './storage'
import type { Engine, Flight, Message } from './types/engine'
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
  const uuid = createIds()
  const state = createState(config, params.campaign, uuid())
  const nested: object[] = []
  const engine = {
    uuid,
    hookTimeout,
    loadTimeout,
    state,
    entries: [],
    plans: new Map(),
    listeners: new Map(),
    depth: 0,
    // It knows its depth and scope, so a call through it keeps both, even after an await.
    // One is made for each scoped event, where inheriting costs far less than copying.
    instanceFor: ({ depth, order: { scope } }: Flight) =>
      scope ? bind(Object.create(instance), depth, scope) : (nested[depth] ??= bind({ ...instance }, depth)),
  } as unknown as Engine
  const { boot, update, add, switchTo, readyPayload } = createStartUp(engine, params)
  let closing: unknown

  function onWindow({ type, key }: Event & { key?: string }): void {
    if (type === 'storage') return adopt(engine, key!, key && instance.storage.getItem(key))
    state.context.offline = type === 'offline'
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
  function bind(target: Data, depth: number = 0, bound?: Scope): Data {
    target.reset = (...args: [{ keepAnonymousId?: boolean }?]) =>
      answer(engine, args, (done) => {
        boot()
        reset(engine, args[0]?.keepAnonymousId, Math.max(engine.depth, depth), done)
      })
    target.scope = (scope: Scope) => addCalls({}, engine, boot, { ...scope }, depth)
    target.user = (key?: string) => describeUser(bound ?? currentUser(engine), key)
    return addCalls(target, engine, boot, bound, depth)
  }
  const enable = switchTo(true)
  const disable = switchTo(false)
  const instance = {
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
      const payload = readyPayload()
      if (!payload) return once('ready', listener)
      listener({ payload, instance: engine.instance, plugins: engine.plugins })
      return () => {}
    },
    dispatch(event: string | Message) {
      const message: Message = typeof event === 'string' ? { type: event } : event
      const { type } = message
      if (CORE_EVENTS.includes(type)) throw new Error(`reserved action ${type}`)
      if (type === 'error') return void report(engine, message.plugin as string, message.error, message)
      checkNesting(engine, engine.depth)
      send(engine, type, message, {}, engine.depth + 1)
      update()
    },
    getState: (path?: string) => pick(state, path),
    route: (call: Call) => describeRoute(engine, call),
    add,
    find: (name: string) => named(engine, name)[0]?.plugin,
    remove(name: string) {
      const removed = remove(engine, named(engine, name))
      // It may have been a gate.
      update()
      return removed
    },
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

  engine.instance = bind(instance) as unknown as AnalyticsInstance
  state.user = loadUser(engine, config.initialUser)
  register(engine, plugins)
  watchWindow('addEventListener')
  queueMicrotask(() => mayWork() && boot())
  update()
  return instance
}
