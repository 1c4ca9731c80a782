import type { AnalyticsInstance, Call, CallArgs, Data, HookArgs, Payload, Plugin } from '@x/core'
import { inBrowser, report } from '@x/core/kit'
import { consentOf, toEvent, type Categories } from '../event'
import { toName, toParams, type Report } from '../limits'
import { eraseCookies } from './cookies'
import { gtag, loadScript, toConsentMode, withoutDebugOff } from './gtag'
import { ADDRESS_LENGTH, EVENT_NAMES, paramLimits } from './names'
import { checkOptions, type GoogleAnalyticsOptions } from './options'
import { Stream } from './stream'
import { NO_ONE, VisitorMemory, type Visitor } from './visitor'

/** Sends events to Google Analytics 4 through gtag.js. */
export function googleAnalytics<const Name extends string = 'google-analytics'>(
  options: GoogleAnalyticsOptions<Name>,
): Plugin & { name: NoInfer<Name> } {
  const name = options?.name ?? ('google-analytics' as Name)
  checkOptions(name, options ?? {})
  const { scriptUrl, nonce = '', consentDefault, allowSettings = [], maxValueLength = 100 } = options
  const gtagConfig = withoutDebugOff({ ...options.gtagConfig })
  const ids = [options.measurementId].flat()
  const streams = ids.map((id) => new Stream(id))
  const memory = new VisitorMemory(name)
  const limits = paramLimits(maxValueLength, allowSettings)
  let consent: Data | undefined
  let isStarted = false
  /** Whether consent may be gone. Then gtag stays stopped until the gates let an event through. */
  let isUnsure = false
  let scriptError: Error | undefined
  let stopListening: (() => void) | undefined

  const tell = (visitor: Visitor): void => streams.forEach((stream) => stream.tell(visitor))
  const setStopped = (stopped: boolean): void => streams.forEach((stream) => stream.setStopped(stopped))

  function setConsent(categories?: Categories): void {
    consent = categories && toConsentMode(categories)
    if (consent && isStarted) gtag('consent', 'update', consent)
  }

  function start(instance: AnalyticsInstance): void {
    const visitor = memory.restore(instance.storage, instance.user('userId'))
    const defaults = consentDefault ?? consent
    isStarted = true
    if (defaults) gtag('consent', 'default', defaults)
    if (consent) gtag('consent', 'update', consent)
    gtag('js', new Date())
    for (const stream of streams) stream.start(gtagConfig, visitor)
    // The new user's `identify` may never get here, and gtag sends hits of its own meanwhile. Unlike a hook,
    // a listener hears of it even if the plugin is skipped or disabled.
    stopListening = instance.on('userIdChanged', ({ payload }) => payload.old.userId && tell(NO_ONE))
    const src = scriptUrl ?? `https://www.googletagmanager.com/gtag/js?id=${ids[0]}`
    loadScript(src, nonce, () => {
      scriptError = new Error(`${name}: ${src} did not load`)
      report(instance, name, scriptError)
    })
  }

  function toHit(call: Call, payload: Payload, onProblem: Report): { event: string; properties: Data } {
    const [event, data] = toEvent(call, payload, ADDRESS_LENGTH, onProblem)
    return {
      event: toName(event, EVENT_NAMES, onProblem),
      properties: withoutDebugOff(toParams(data, limits, onProblem)),
    }
  }

  function send({ call, payload, plugins, instance, abort }: CallArgs): unknown {
    if (!isStarted) return abort('a server needs @x/google-analytics/server')
    // An earlier call that was slow or held must not start gtag again.
    if (plugins[name]?.enabled === false) return abort('Disabled')
    const onProblem: Report = (problem) => report(instance, name, problem, { rid: payload.meta.rid })
    const isIdentify = call === 'identify'
    isUnsure = false
    setStopped(false)
    if (!consent) setConsent(consentOf(payload))
    tell(memory.follow(instance.storage, payload, isIdentify ? { ...payload.traits } : undefined, onProblem))
    if (!isIdentify) {
      const { event, properties } = toHit(call, payload, onProblem)
      gtag('event', event, { ...properties, send_to: ids })
    }
    if (scriptError) throw scriptError
  }

  return {
    name,
    initialize: ({ instance }) => (inBrowser() ? start(instance) : undefined),
    track: send,
    page: send,
    screen: send,
    identify: send,
    preview: ({ call, payload }: { call?: Call; payload: Payload }) =>
      call && call !== 'identify' ? toHit(call, payload, () => {}) : undefined,
    consentChanged: ({ payload }: HookArgs<{ categories: Categories }>) => setConsent(payload.categories),
    reset: ({ instance }) => tell(memory.forget(instance.storage)),
    purge({ payload, instance }) {
      if (!payload.plugins.includes(name)) return
      isUnsure = true
      setStopped(true)
      tell(memory.forget(instance.storage))
      if (inBrowser()) for (const id of ids) eraseCookies(id, gtagConfig)
    },
    disablePlugin({ payload }) {
      if (!payload.plugins.includes(name)) return
      // It hears of no new choice while disabled, so the next event has to tell it.
      isUnsure ||= !!consent
      consent = undefined
      setStopped(true)
    },
    enablePlugin({ payload }) {
      if (payload.plugins.includes(name)) setStopped(isUnsure)
    },
    teardown() {
      stopListening?.()
      for (const stream of streams) stream.close()
    },
  } as Plugin & { name: Name }
}
