import { snapshot, type AnalyticsInstance, type CallArgs, type Payload, type Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, inBrowser, parseUrl, whenShown } from '@x/core/kit'
import { identifyFromUrl } from './identity'
import { createMemory } from './memory'
import { isDirect, isInternal, readTouch, type Touch, type Touches } from './touch'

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

/** A redirect may keep the campaign and only some of the click ids. */
const repeats = ({ campaign, clickIds = {} }: Touch, seen: Touch | undefined): boolean =>
  JSON.stringify(campaign) === JSON.stringify(seen?.campaign) &&
  Object.entries(clickIds).every(([parameter, id]) => seen?.clickIds?.[parameter] === id)

/** A reload or a step through history shows an old address and referrer again. */
function isRevisit(): boolean {
  const [entry] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  return entry?.type === 'reload' || entry?.type === 'back_forward'
}

const isPrerendered = (): boolean => !!(document as { prerendering?: boolean }).prerendering

function withDefaults(options: AttributionOptions): Required<AttributionOptions> {
  const {
    maxAge = 90 * 86_400_000,
    internalHosts = [],
    clickIds = [],
    trackDeepLinks = true,
    identityFromUrl = false,
    name = 'attribution',
  } = options
  const settings = { maxAge, internalHosts, clickIds, trackDeepLinks, identityFromUrl, name }
  checkKeys(name, options, Object.keys(settings))
  checkOption(name, 'maxAge', typeof maxAge === 'number' && maxAge > 0, 'a number of milliseconds above 0')
  checkOption(
    name,
    'internalHosts',
    isList(internalHosts, /^[\w.-]+$/),
    "a list of host names, such as ['example.com']",
  )
  checkOption(name, 'clickIds', isList(clickIds, /./), 'a list of parameter names')
  checkOption(name, 'trackDeepLinks', typeof trackDeepLinks === 'boolean', 'true or false')
  checkOption(name, 'identityFromUrl', typeof identityFromUrl === 'boolean', 'true or false')
  return settings
}

/** Gives each event the visitor's campaign, and their first and last touch. */
export function attribution<const Name extends string = 'attribution'>(
  options: AttributionOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const { maxAge, internalHosts, clickIds, trackDeepLinks, identityFromUrl, name } = withDefaults(options)
  const memory = createMemory(`__${name}`, maxAge)
  /** The touch of the last tagged address that this page had; unset until the landing has been read. */
  let seen: Touch | undefined
  let stopWaiting: (() => void) | undefined

  function touchOn(page: URL, from?: string): Touch {
    const referrer = parseUrl(from)
    const external = referrer && !isInternal(referrer, page, internalHosts) ? referrer : undefined
    return readTouch(page, external, clickIds)
  }

  /** On first use: a plugin earlier in the list may track before this one's `bootstrap`. */
  function land(instance: AnalyticsInstance): void {
    if (seen) return
    const touch = touchOn(new URL(location.href), document.referrer)
    seen = touch
    if (!isRevisit() || !memory.read(instance)) memory.add(instance, touch)
  }

  function visitorTouches(instance: AnalyticsInstance, { context }: Payload): Touches | undefined {
    // A page that the visitor may never see takes no credit.
    if (isPrerendered()) return memory.read(instance)
    memory.followUser(instance)
    land(instance)
    // A link inside a single-page app can be tagged too.
    const page = parseUrl(context?.page?.url)
    const touch = page && touchOn(page)
    if (touch && !isDirect(touch) && !repeats(touch, seen)) {
      seen = touch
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
    const touches = inBrowser() ? visitorTouches(instance, payload) : requestTouches(payload)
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
    // By then the app's router may have removed the tags from the address.
    const { href, pathname: path, search } = page
    const context = { page: { url: href, path, search, title: document.title, referrer: document.referrer } }
    // Once every plugin has had its `bootstrap`, and the app has had its turn to identify.
    queueMicrotask(() => void instance.track('Deep Link Opened', properties, { context }))
  }

  function arrive(instance: AnalyticsInstance): void {
    const page = new URL(location.href)
    // First, so that the landing is the touch of the user that the link names.
    if (identityFromUrl) identifyFromUrl(instance, page)
    land(instance)
    if (trackDeepLinks) openDeepLink(instance, page)
  }

  const methods: Methods & ThisType<{ instance: AnalyticsInstance }> = {
    get() {
      return inBrowser() ? snapshot(memory.read(this.instance)) : undefined
    },
  }

  return {
    name: name as Name,
    methods,
    stage: 'before',
    onError: 'continue',
    ...callHooks('Start', transform),
    bootstrap({ instance }) {
      if (inBrowser()) stopWaiting = whenShown(() => arrive(instance))
    },
    teardown: () => stopWaiting?.(),
    reset({ payload, instance }) {
      if (payload.keepAnonymousId) memory.followUser(instance)
      else memory.clear(instance)
    },
    purge({ payload, instance }) {
      if (payload.plugins.includes(name)) memory.clear(instance)
    },
  }
}
