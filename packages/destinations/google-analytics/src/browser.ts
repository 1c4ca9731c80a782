import type { AnalyticsInstance, CallArgs, Data, HookArgs, Plugin } from '@x/core'
import { toEvent } from './event'
import { eraseCookies, gtag, loadScript, setStopped, toConsentMode } from './gtag'
import { cut, eventLimits, toName, toParams, USER_LIMITS, type Report } from './limits'

/** The options of `googleAnalytics()` in a browser. */
export interface GoogleAnalyticsOptions<Name = string> {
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
  /** Default: `google-analytics`. */
  name?: Name
}

/** What gtag was last told of the visitor, as it is stored. */
interface Visitor {
  v: 1
  userId?: string | null
  properties?: Data
}

const RESERVED_EVENTS =
  /^(app_remove|app_store_(refund|subscription_.*)|click|error|file_download|first_(open|visit)|form_(start|submit)|in_app_purchase|scroll|session_start|user_engagement|video_(progress|start)|view_(complete|search_results))$/

/** Sends events to Google Analytics 4 through gtag.js. */
export function googleAnalytics<const Name extends string = 'google-analytics'>(
  options: GoogleAnalyticsOptions<Name>,
): Plugin & { name: NoInfer<Name> } {
  const {
    name = 'google-analytics' as Name,
    measurementId,
    scriptUrl,
    nonce,
    consentDefault,
    gtagConfig,
    maxValueLength = 100,
  } = { ...options }
  const ids = [measurementId].flat()
  if (!ids.length || !ids.every((id) => /^G-[\w-]+$/.test(id))) {
    throw new TypeError(`${name}: "measurementId" must be a GA4 id, such as "G-XXXXXXX", or a list of them`)
  }
  if ('apiSecret' in options) {
    throw new TypeError(`${name}: "apiSecret" must stay out of the browser; use @x/google-analytics/server`)
  }
  const limits = eventLimits(maxValueLength, 27)
  const storageKey = `__ga_user_${name}`
  let visitor: Visitor = { v: 1 }
  let consent: Data | undefined
  let started = false
  let blocked: Error | undefined

  const stop = (stopped: boolean): void => {
    if (started) for (const id of ids) setStopped(id, stopped)
  }

  // `config` is for one id. `set` would reach the page's other tags too, and loses against `config`.
  const configure = (params: Data): void => {
    if (started) for (const id of ids) gtag('config', id, { ...params, send_page_view: false })
  }

  function setVisitor(instance: AnalyticsInstance, userId: string | null, properties?: Data): void {
    const cleared = Object.fromEntries(Object.keys(visitor.properties ?? {}).map((key) => [key, null]))
    configure({ update: true, user_id: userId, user_properties: { ...cleared, ...properties } })
    visitor = { v: 1, userId, properties }
    if (userId || properties) instance.storage.setItem(storageKey, visitor)
    else instance.storage.removeItem(storageKey)
  }

  function send({ call, payload, instance, abort }: CallArgs): unknown {
    if (!started) return abort('gtag needs a browser; use @x/google-analytics/server')
    const problems: string[] = []
    const report: Report = (problem) => problems.push(problem)
    const userId = payload.userId ? cut(`${payload.userId}`, 256, 'the user id', report) : null
    stop(false)

    if (call === 'identify' || userId !== (visitor.userId ?? null)) {
      // Traits from before a sign-in stay; another user's do not.
      const known = !visitor.userId || visitor.userId === userId ? visitor.properties : undefined
      setVisitor(
        instance,
        userId,
        call === 'identify' ? toParams({ ...known, ...payload.traits }, USER_LIMITS, report) : known,
      )
    }
    if (call !== 'identify') {
      const [event, data] = toEvent(call, payload)
      gtag('event', toName(event, 40, RESERVED_EVENTS, report), {
        ...toParams(data, limits, report),
        send_to: ids,
      })
    }
    if (problems.length) {
      const error = new Error(
        `${name}: "${payload.event ?? call}" is over GA's limits: ${problems.join('; ')}`,
      )
      instance.dispatch({ type: 'error', plugin: name, error, rid: payload.meta.rid })
    }
    if (blocked) throw blocked
  }

  const ifListed =
    (act: (instance: AnalyticsInstance) => void) =>
    ({ payload, instance }: HookArgs<{ plugins: string[] }>): void => {
      if (payload.plugins.includes(name)) act(instance)
    }

  const plugin = {
    name,
    initialize({ instance }: HookArgs<unknown>): void {
      if (typeof document === 'undefined') return
      started = true
      const stored = instance.storage.getItem(storageKey) as Visitor | undefined
      if (stored?.v === 1) visitor = stored
      stop(false)
      if (consentDefault ?? consent) gtag('consent', 'default', consentDefault ?? consent)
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
    consentChanged({ payload }: HookArgs<{ categories: Record<string, boolean> }>): void {
      consent = toConsentMode(payload.categories)
      if (started) gtag('consent', 'update', consent)
    },
    reset: ({ instance }: HookArgs<unknown>) => setVisitor(instance, null),
    purge: ifListed((instance) => {
      stop(true)
      setVisitor(instance, null)
      if (typeof document !== 'undefined') ids.forEach(eraseCookies)
    }),
    disablePlugin: ifListed(() => stop(true)),
    enablePlugin: ifListed(() => stop(false)),
    teardown: () => stop(true),
  }
  return plugin
}
