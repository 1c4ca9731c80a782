import type { AnalyticsInstance, CallArgs, Data, HookArgs, Plugin } from '@x/core'
import { consentOf, toEvent, type Categories } from './event'
import { eraseCookies, gtag, loadScript, setStopped, toConsentMode } from './gtag'
import { cut, RESERVED_PARAMS, toName, toParams, USER_LIMITS, type Limits, type Report } from './limits'

/** The options of `googleAnalytics()` in a browser. */
export interface GoogleAnalyticsOptions<Name extends string = string> {
  /** The id of a GA4 web stream, such as `G-XXXXXXX`, or several. */
  measurementId: string | readonly string[]
  /** The full address of gtag.js, if you serve it yourself. */
  scriptUrl?: string
  /** The script's nonce, for a Content Security Policy. */
  nonce?: string
  /** Consent Mode's defaults, such as `{ ad_storage: 'denied' }`, which hold until the visitor chooses. */
  consentDefault?: Data
  /** More parameters for gtag's `config` command, such as `{ debug_mode: true }`. */
  gtagConfig?: Data
  /** The longest parameter value. Default 100; GA 360 takes 500. */
  maxValueLength?: number
  /** Default `google-analytics`. */
  name?: Name
}

/** What gtag was last told of the visitor, as it is stored. */
interface Visitor {
  v: 1
  userId?: string | null
  properties?: Data
}

const PAGE_LENGTHS = { page_location: 1000, page_title: 300, page_referrer: 420 }

const RESERVED_EVENTS =
  /^(app_(remove|store_(refund|subscription).*)|click|error|file_download|first_(open|visit)|form_(start|submit)|in_app_purchase|scroll|session_start|user_engagement|video_(progress|start)|view_(complete|search_results))$/

/** Sends events to Google Analytics 4 through gtag.js. */
export function googleAnalytics<const Name extends string = 'google-analytics'>(
  options: GoogleAnalyticsOptions<Name>,
): Plugin & { name: NoInfer<Name> } {
  const {
    name = 'google-analytics' as Name,
    measurementId,
    scriptUrl,
    nonce = '',
    consentDefault,
    gtagConfig,
    maxValueLength = 100,
  } = { ...options }
  const ids = [measurementId].flat()
  if (!ids.length || !ids.every((id) => /^G-\S+$/.test(id))) {
    throw new TypeError(`${name}: "measurementId" must be a GA4 id (G-XXXXXXX) or a list of them`)
  }
  if ('apiSecret' in options) throw new TypeError(`${name}: "apiSecret" needs @x/google-analytics/server`)
  const limits: Limits = [25, 40, maxValueLength, RESERVED_PARAMS, PAGE_LENGTHS]
  const itemLimits: Limits = [27, 40, maxValueLength, RESERVED_PARAMS]
  const storageKey = `__ga_user_${name}`
  let visitor: Visitor = { v: 1 }
  let consent: Data | undefined
  let started = false
  /** Whether consent may be gone. Then gtag stays stopped until the gates let an event through. */
  let unsure = false
  let blocked: Error | undefined

  const stop = (stopped: boolean): void => {
    if (started) for (const id of ids) setStopped(id, stopped)
  }

  // `config` is for one id. `set` would reach the page's other tags too, and loses against `config`.
  const configure = (params: Data): void => {
    if (started) for (const id of ids) gtag('config', id, { ...params, send_page_view: false })
  }

  function setVisitor(instance: AnalyticsInstance, userId: string | null, properties?: Data): void {
    const cleared: Data = {}
    for (const key in visitor.properties) cleared[key] = null
    configure({ update: true, user_id: userId, user_properties: { ...cleared, ...properties } })
    visitor = { v: 1, userId, properties }
    if (userId || properties) instance.storage.setItem(storageKey, visitor)
    else instance.storage.removeItem(storageKey)
  }

  function setConsent(categories?: Categories): void {
    consent = categories && toConsentMode(categories)
    if (consent && started) gtag('consent', 'update', consent)
  }

  function send({ call, payload, plugins, instance, abort }: CallArgs): unknown {
    if (!started) return abort('a server needs @x/google-analytics/server')
    // An earlier call that was slow or held must not start gtag again.
    if (plugins[name]?.enabled === false) return abort('Disabled')
    const report: Report = (problem) => {
      const error = new Error(`${name}: ${problem}`)
      instance.dispatch({ type: 'error', plugin: name, error, rid: payload.meta.rid })
    }
    const userId = payload.userId && cut(payload.userId, 256, 'user_id', report)
    unsure = false
    stop(false)
    if (!consent) setConsent(consentOf(payload))

    // Traits from before a sign-in stay; another user's do not.
    const known = !visitor.userId || visitor.userId === userId ? visitor.properties : undefined
    if (call === 'identify') {
      const merged = { ...known, ...toParams(payload.traits!, report, USER_LIMITS) }
      for (const key in payload.traits) {
        if (payload.traits[key] === null) delete merged[toName(key, USER_LIMITS[1], USER_LIMITS[3], report)]
      }
      setVisitor(instance, userId, toParams(merged, report, USER_LIMITS))
    } else {
      if (userId != visitor.userId) setVisitor(instance, userId, known)
      const [event, data] = toEvent(call, payload)
      gtag('event', toName(event, 40, RESERVED_EVENTS, report), {
        ...toParams(data, report, limits, itemLimits),
        send_to: ids,
      })
    }
    if (blocked) throw blocked
  }

  return {
    name,
    initialize({ instance }) {
      if (typeof document === 'undefined') return
      const stored = instance.storage.getItem(storageKey) as Visitor | undefined
      if (stored?.v === 1) visitor = stored
      // The visitor may have signed out on a page where this plugin was off or absent.
      if (visitor.userId && !instance.user('userId')) setVisitor(instance, null)
      started = true
      stop(false)
      const defaults = consentDefault ?? consent
      if (defaults) gtag('consent', 'default', defaults)
      if (consent) gtag('consent', 'update', consent)
      gtag('js', new Date())
      configure({
        ...gtagConfig,
        ...(visitor.userId && { user_id: visitor.userId }),
        user_properties: visitor.properties,
      })
      const src = scriptUrl ?? `https://www.googletagmanager.com/gtag/js?id=${ids[0]}`
      loadScript(src, nonce, () => {
        blocked = new Error(`${name}: ${src} did not load`)
        instance.dispatch({ type: 'error', plugin: name, error: blocked })
      })
    },
    track: send,
    page: send,
    screen: send,
    identify: send,
    consentChanged: ({ payload }: HookArgs<{ categories: Categories }>) => setConsent(payload.categories),
    reset: ({ instance }) => setVisitor(instance, null),
    purge({ payload, instance }) {
      if (!payload.plugins.includes(name)) return
      unsure = true
      stop(true)
      setVisitor(instance, null)
      if (typeof document !== 'undefined') ids.forEach(eraseCookies)
    },
    disablePlugin({ payload }) {
      if (!payload.plugins.includes(name)) return
      // It hears of no new choice while disabled, so the next event has to tell it.
      unsure ||= !!consent
      consent = undefined
      stop(true)
    },
    enablePlugin({ payload }) {
      if (payload.plugins.includes(name)) stop(unsure)
    },
    teardown: () => stop(true),
  } as Plugin & { name: Name }
}
