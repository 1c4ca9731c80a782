import { CALLS, snapshot, type AnalyticsInstance, type CallArgs, type Payload, type Plugin } from '@x/core'
import { identifyFromUrl } from './identity'
import { createMemory } from './memory'
import { CLICK_IDS, isDirect, isInternal, parseUrl, readTouch, type Touch, type Touches } from './touch'

/** The options of `attribution()`. */
export interface AttributionOptions<Name extends string = string> {
  /** How long a touch counts. Default 90 days. */
  maxAge?: number
  /** Hosts, with their subdomains, that are never a referrer: your other sites, sign-in and payment pages. */
  internalHosts?: readonly string[]
  /** More parameters that hold an ad's click id. */
  clickIds?: readonly string[]
  /** Tracks `Deep Link Opened` when a visit starts on another page than `/`. Default `true`. */
  trackDeepLinks?: boolean
  /** Takes the visitor from `an_*` and `ajs_*` parameters. Anyone can write such a link. Default `false`. */
  identityFromUrl?: boolean
  /** Default `attribution`. */
  name?: Name
}

type Methods = {
  /** The visitor's first and last touch; `undefined` on a server and after `reset`. */
  get(): Touches | undefined
}

const isList = (value: unknown, item: RegExp): boolean =>
  Array.isArray(value) && value.every((text) => typeof text === 'string' && item.test(text))

const tagsOf = ({ campaign, clickIds }: Touch): string => JSON.stringify([campaign, clickIds])

/** A reload or a step through history shows an old address and referrer again. */
function isRevisit(): boolean {
  const [entry] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  return entry?.type === 'reload' || entry?.type === 'back_forward'
}

/** Gives each event the visitor's campaign, and their first and last touch. */
export function attribution<const Name extends string = 'attribution'>({
  maxAge = 90 * 86_400_000,
  internalHosts = [],
  clickIds = [],
  trackDeepLinks = true,
  identityFromUrl = false,
  name = 'attribution' as Name,
  ...unknown
}: AttributionOptions<Name> = {}): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const expect = (valid: boolean, option: string, expected: string): void => {
    if (!valid) throw new TypeError(`${name}: "${option}" must be ${expected}`)
  }
  for (const option in unknown)
    expect(false, option, 'one of maxAge, internalHosts, clickIds, trackDeepLinks, identityFromUrl, name')
  expect(typeof maxAge === 'number' && maxAge > 0, 'maxAge', 'a number of milliseconds above 0')
  expect(isList(internalHosts, /^[\w.-]+$/), 'internalHosts', "a list of host names, such as ['example.com']")
  expect(isList(clickIds, /./), 'clickIds', 'a list of parameter names')
  expect(typeof trackDeepLinks === 'boolean', 'trackDeepLinks', 'true or false')
  expect(typeof identityFromUrl === 'boolean', 'identityFromUrl', 'true or false')
  const parameters = [...CLICK_IDS, ...clickIds]
  const memory = createMemory(`__${name}`, maxAge)
  /** The tags of the last tagged address that this page had; unset until the landing has been read. */
  let seenTags: string | undefined

  function touchOn(page: URL, from?: string): Touch {
    const referrer = parseUrl(from)
    const external = referrer && !isInternal(referrer, page, internalHosts) ? referrer : undefined
    return readTouch(Date.now(), page, external, parameters)
  }

  /** On first use: a plugin earlier in the list may track before this one's `bootstrap`. */
  function land(instance: AnalyticsInstance): void {
    if (seenTags) return
    const touch = touchOn(new URL(location.href), document.referrer)
    seenTags = tagsOf(touch)
    if (!isRevisit() || !memory.read(instance)) memory.add(instance, touch)
  }

  function visitorTouches(instance: AnalyticsInstance, { context }: Payload): Touches | undefined {
    land(instance)
    // A link inside a single-page app can be tagged too.
    const page = parseUrl(context?.page?.url)
    const touch = page && touchOn(page)
    if (touch && !isDirect(touch) && tagsOf(touch) !== seenTags) {
      seenTags = tagsOf(touch)
      memory.add(instance, touch)
    }
    return memory.read(instance)
  }

  /** A server's instance is shared by all visitors, so it knows only the page that comes with the call. */
  function requestTouches({ context }: Payload): Partial<Touches> | undefined {
    const page = parseUrl(context?.page?.url)
    const last = page && touchOn(page, context?.page?.referrer)
    return last && !isDirect(last) ? { last } : undefined
  }

  function transform({ payload, instance }: CallArgs): void {
    const touches =
      typeof document === 'undefined' ? requestTouches(payload) : visitorTouches(instance, payload)
    if (!touches) return
    const campaign = touches.last?.campaign
    // Copied one by one: later hooks may change them, and the first touch may be the last.
    const copies = Object.fromEntries(
      Object.entries(touches).map(([which, touch]) => [which, snapshot(touch)]),
    )
    payload.context = {
      ...(campaign && { campaign: { ...campaign } }),
      attribution: copies,
      ...payload.context,
    }
  }

  function openDeepLink(instance: AnalyticsInstance, page: URL): void {
    const referrer = parseUrl(document.referrer)
    if (isRevisit() || (referrer && isInternal(referrer, page, internalHosts))) return
    // A fragment that is no route may hold a sign-in token.
    const url = page.href.replace(/#(?![/!]).*/, '')
    if (page.pathname === '/' && !/#[/!]+\w/.test(url)) return
    const properties = { url, ...(referrer && { referring_application: referrer.href }) }
    // Once every plugin has had its `bootstrap`, and the app has had its turn to identify.
    queueMicrotask(() => void instance.track('Deep Link Opened', properties))
  }

  const methods: Methods & ThisType<{ instance: AnalyticsInstance }> = {
    get() {
      return typeof document === 'undefined' ? undefined : snapshot(memory.read(this.instance))
    },
  }

  return {
    name,
    methods,
    stage: 'before',
    onError: 'continue',
    ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, transform])),
    bootstrap({ instance }) {
      if (typeof document === 'undefined') return
      const page = new URL(location.href)
      land(instance)
      if (identityFromUrl) identifyFromUrl(instance, page)
      if (trackDeepLinks) openDeepLink(instance, page)
    },
    reset({ payload, instance }) {
      if (!payload.keepAnonymousId) memory.clear(instance)
    },
    purge({ payload, instance }) {
      if (payload.plugins.includes(name)) memory.clear(instance)
    },
  }
}
