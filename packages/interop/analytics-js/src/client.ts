import type { AnalyticsInstance, Data, GateArgs, HookArgs } from '@x/core'
import { callHooks, checkKeys, checkOption, isObject, report as reportTo, toError } from '@x/core/kit'
import { autoTrack } from './auto-track'
import { applyOverrides, createCalls } from './calls'
import { createEmitter } from './emitter'
import { Names } from './names'
import { createRegistry } from './registry'
import type { AnalyticsJs, AnalyticsJsOptions } from './types'
import { createVisitor } from './visitor'

/** Any instance, whatever its events and plugins. */
type Instance = Omit<AnalyticsInstance, 'track' | 'scope'>

function checkTimeout(name: string, timeout: unknown): number {
  checkOption(name, 'timeout', typeof timeout === 'number' && timeout >= 0, 'a number of milliseconds')
  return timeout
}

/** A client with the API of Segment's Analytics.js over `analytics`. Make it right after the instance. */
export function analyticsJs(analytics: Instance, options: AnalyticsJsOptions = {}): AnalyticsJs {
  const { name = 'analytics-js', integrations = {}, timeout: delay = 300 } = options
  if (typeof analytics?.add !== 'function') {
    throw new TypeError(
      `${name}: expected what \`Analytics()\` of @x/core returns; a write key goes to \`segment()\``,
    )
  }
  checkOption(name, 'options', isObject(options) || !Object.keys(options).length, 'an object')
  checkKeys(name, options, ['integrations', 'timeout', 'name'])
  checkOption(name, 'integrations', isObject(integrations), 'an object of names')
  let timeout = checkTimeout(name, delay)
  let debugging = false
  let stopRelaying: (() => void) | undefined

  const instance = analytics as AnalyticsInstance
  const client = { instance } as AnalyticsJs
  const names = new Names(instance)
  const report = (error: unknown): void => reportTo(instance, name, toError(error))
  const visitor = createVisitor(instance, report)
  // What an error listener throws must not come back to it.
  const emitter = createEmitter(client, (error, event) =>
    event === 'error' ? console.error(error) : report(error),
  )

  /** With a listener the instance no longer warns of errors, so it gets one only when the client has one. */
  const relaying =
    (subscribe: AnalyticsJs['on']): AnalyticsJs['on'] =>
    (event, listener) => {
      if (event === 'error') {
        stopRelaying ??= instance.on('error', ({ payload: { plugin, error } }) => {
          client.emit('error', { code: 'delivery_failure', reason: error, plugin })
        })
      }
      return subscribe(event, listener)
    }

  // A gate sees `integrations` as the last plugin left it, and can keep a destination from loading.
  function gate({ target, payload, plugins, abort }: GateArgs<object>): ReturnType<typeof abort> | undefined {
    const asked = payload?.options.integrations as Data | undefined
    if (!plugins[target]?.destination) return
    if (names.allows(integrations, target) && (!asked || names.allows(asked, target))) return
    return abort('switched off in "integrations"')
  }

  const calls = createCalls({
    instance,
    visitor,
    integrations,
    report,
    finished(call, ctx, { callback }, told) {
      if (debugging) console.log(`[${name}] ${call}`, ctx.event, ctx.receipt?.destinations)
      void (async () => callback?.(ctx))().catch(report)
      client.emit(call, ...told)
    },
  })
  const trackLink = autoTrack('click', client, () => timeout)
  const trackForm = autoTrack('submit', client, () => timeout)

  const methods: Omit<AnalyticsJs, 'instance'> = {
    ...calls,
    ...emitter,
    ...createRegistry(client, names, name),
    on: relaying(emitter.on),
    once: relaying(emitter.once),
    user: () => visitor.user,
    setAnonymousId: visitor.user.anonymousId,
    reset() {
      void instance.reset()
      client.emit('reset')
    },
    pageview: (path) => calls.page(path ? { path } : {}).then(() => client),
    use(extend) {
      extend(client)
      return client
    },
    trackLink,
    trackClick: trackLink,
    trackForm,
    trackSubmit: trackForm,
    timeout: (milliseconds) => void (timeout = checkTimeout(name, milliseconds)),
    debug(enabled = true) {
      debugging = enabled
      return client
    },
  }
  Object.assign(client, methods)

  void instance.add({
    name,
    stage: 'before',
    ...callHooks('Start', applyOverrides),
    ...visitor.hooks,
    gate,
    purge({ payload }: HookArgs<{ plugins: string[] }, object>) {
      if (payload.plugins.includes(name)) visitor.purge()
    },
    teardown: () => stopRelaying?.(),
  })
  visitor.adopt()
  instance.ready(() => client.emit('ready'))
  return client
}
