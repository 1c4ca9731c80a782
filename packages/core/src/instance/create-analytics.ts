// Puts the instance together. An event's way starts in `calls.ts` and goes on in `dispatch/dispatcher.ts`.
import type { Origin } from '../hooks/frames'
import { hookStorage } from '../identity/hooked-storage'
import { createIdentify } from '../identity/identify'
import { createReset } from '../identity/reset'
import { Visitor } from '../identity/visitor'
import { createUuids, toId } from '../kit/ids'
import { inBrowser } from '../kit/page'
import { UnsentEvents } from '../page/unsent-events'
import { watchWindow } from '../page/window'
import { urlParams } from '../payload/browser'
import type { Meta } from '../payload/message'
import type { AnalyticsConfig, AnalyticsInstance, PlannedEvents, State } from '../types/instance'
import type { Call, Data, Scope } from '../types/payload'
import type { AnyPlugin } from '../types/plugin'
import { createBusApi } from './bus-api'
import { createCallerApi } from './caller-api'
import { createCallSender, type CallSender } from './calls'
import { createEngine } from './engine'
import { Lifecycle } from './lifecycle'
import { readOptions } from './options'
import { createPluginApi } from './plugin-api'
import { createShutdown } from './shutdown'
import { createState, pick, remember } from './state'

const IDS_PER_DRAW = 256

/**
 * Makes an instance. `Analytics<Events>()` checks event names and properties;
 * `Analytics<Events, typeof plugins>()` keeps the types of the plugins' methods as well.
 */
export function Analytics<Events = never, const Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[]>(
  config?: AnalyticsConfig<Plugins>,
): AnalyticsInstance<[Events] extends [never] ? PlannedEvents<Plugins> : Events, Plugins>
export function Analytics(config: AnalyticsConfig = {}): unknown {
  const settings = readOptions(config)
  const params = urlParams()
  const newId = createUuids(IDS_PER_DRAW)
  const newMeta = (): Meta => ({ rid: newId(), ts: Date.now() })
  // The parts hand it to hooks and listeners, so it exists before its members do.
  const instance = {} as AnalyticsInstance & Data
  const state: State = createState(
    { sessionId: newId(), campaign: params.campaign, ...settings.shown },
    { user: () => visitor.fresh(), plugins: () => registry.states },
  )

  const { emitter, frames, hooks, loader, queueOf, registry, requests, routes, send } = createEngine(
    settings,
    {
      instance,
      context: state.context,
      instanceFor,
      newMeta,
      beforeInitializing: () => unsent?.resume(),
    },
  )
  const storage = hookStorage(settings.storage, emitter, frames, send)
  const visitor = new Visitor({ emitter, storage, rawStorage: settings.storage, newId }, settings.initialUser)
  const saveVisitor = (): void => visitor.save()
  const lifecycle = new Lifecycle({ emitter, frames, hooks, registry, loader, send, params, saveVisitor })
  const boot = (): void => lifecycle.boot()
  const { flush, retire } = createShutdown(emitter, hooks, registry, queueOf)
  const unsent: UnsentEvents | undefined = inBrowser()
    ? new UnsentEvents({
        emitter,
        registry,
        storage,
        app: config.app,
        identifiesVisitor: ({ type, userId }) => type === 'identify' && userId === visitor.fresh().userId,
        storedUserId: () => visitor.storedId,
        resend: (event, destinations) => sender.resend(event, destinations),
      })
    : undefined
  const sender: CallSender = createCallSender({
    emitter,
    frames,
    routes,
    visitor,
    send,
    unsent,
    newId,
    newMeta,
    identify: createIdentify(visitor, send),
    isClosed: () => lifecycle.isClosed,
    remember: (call, payload) => remember(state, call, payload),
  })
  const reset = createReset({ emitter, frames, visitor, send })
  const { addTo, withCallback } = createCallerApi({ emitter, frames, requests, visitor, sender, reset, boot })

  const instancesByDepth: Data[] = [instance]
  /** A hook's instance knows its depth, scope and request, so a call through it keeps them, even after an `await`. */
  function instanceFor(
    depth: number,
    scope: Scope | undefined,
    origin: Origin | undefined,
  ): AnalyticsInstance {
    // One is made for each scoped event, where inheriting costs far less than copying.
    const members = scope
      ? addTo(Object.create(instance) as Data, depth, scope, origin)
      : (instancesByDepth[depth] ??= addTo({ ...instance }, depth))
    return members as AnalyticsInstance & Data
  }

  function setAnonymousId(id: unknown): void {
    try {
      const anonymousId = toId(id, 'anonymousId')
      const person = requests.current() ?? visitor.fresh()
      person.anonymousId = anonymousId
      visitor.save()
    } catch (thrown) {
      emitter.report('core', thrown)
    }
  }

  function setConnection(type: 'online' | 'offline'): void {
    state.context.offline = type === 'offline'
    send(type, {})
    lifecycle.update()
  }

  let closing: Promise<unknown> | undefined
  function close(options?: { timeout?: number }): Promise<unknown> {
    boot()
    stopWatching()
    return (closing ??= retire(registry.entries, options, () => lifecycle.markClosed()))
  }

  Object.assign(
    addTo(instance, 0),
    createBusApi({
      instance,
      emitter,
      frames,
      registry,
      lifecycle,
      send,
      onPurge: (names) => unsent?.purge(names),
    }),
    createPluginApi({ instance, registry, lifecycle, retire, withCallback }, settings.plugins),
    {
      setAnonymousId,
      close,
      flush(options?: { timeout?: number }) {
        boot()
        return flush(lifecycle.isClosed ? [] : registry.entries, options)
      },
      getState: (path?: string) => pick(state, path),
      route: (call: Call) => routes.describe(call),
      storage: {
        getItem: storage.getItem,
        setItem: (key: string, value: unknown, options: unknown) => visitor.setItem(key, value, options),
        removeItem: (key: string, options: unknown) => visitor.removeItem(key, options),
      },
    },
  )
  const stopWatching = watchWindow({
    online: () => setConnection('online'),
    offline: () => setConnection('offline'),
    pagehide() {
      // The next page could not tell whose the traits are, if the app has just removed only the user id.
      visitor.withFreshIds()
      unsent?.store()
    },
    pageshow: () => unsent?.takeBack(),
    freeze: () => unsent?.store(),
    resume: () => unsent?.takeBack(),
  })
  lifecycle.start()
  return instance
}
