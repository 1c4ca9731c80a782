// How the visitor came: to this visit, and to their first.
import type { Call, Context, Payload } from '@x/core'
import { inBrowser, parseUrl, toId } from '@x/core/kit'
import { fromCampaign, isSameSite, type Tags } from './address'
import { readPage, toPage, type Page } from './page'

/** An event's page, and the visit that the event is part of. */
export interface Visit extends Page {
  /** The page that began this visit, as far as it is known. Never one of an earlier visit. */
  entry: Page
  /** Whether this is the first event since the visitor came by `entry`. */
  isArrival: boolean
  /** The page that began the earliest visit that is known. */
  first?: Page
  /** The `context.campaign` that the app has given, as UTM tags. */
  ownTags: Tags
  /** The session's start in epoch milliseconds. */
  sessionId?: number
  /** The id of a `group` call, or else `context.groupId`, which may be a list. */
  groupId?: string | string[]
}

/** As `@x/attribution` has it in the context. */
interface Touch {
  at: number
  url?: string
  referrer?: string
  campaign?: Record<string, string>
  clickIds?: Tags
}

interface KnownContext extends Context {
  session?: { id?: number }
  campaign?: Record<string, string>
  attribution?: { first?: Touch; last?: Touch }
}

type Arrival = Pick<Visit, 'entry' | 'isArrival'>

/** What one page load knows of its visitor. */
interface Memory extends Pick<Payload, 'userId' | 'anonymousId'> {
  visit: Visit
}

/** A touch that is older than this when a session starts belongs to an earlier visit. */
const VISIT_GAP = 30 * 60_000

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other)
const isTagged = (page: Page): boolean => Object.keys(page.tags).length > 0
const referrerOf = ({ referrer, referringDomain, searchEngine }: Partial<Page>): Partial<Page> => ({
  referrer,
  referringDomain,
  searchEngine,
})

const fromTouch = ({ url, referrer, campaign, clickIds }: Touch): Page => ({
  ...toPage({ url, referrer }),
  tags: { ...fromCampaign(campaign), ...clickIds },
})

/** Whether another site led to the page. `@x/attribution` makes no touch of a host that the app calls internal. */
function isReferred(page: Page, last: Touch | undefined): boolean {
  const referrer = parseUrl(page.referrer)
  if (!referrer || (page.address && isSameSite(referrer, page.address))) return false
  return !last || fromTouch(last).referringDomain === page.referringDomain
}

/** For an event with no earlier one to go by: the first of a page load or session, or any on a server. */
function findEntry(call: Call, page: Page, { attribution, session }: KnownContext, time: number): Arrival {
  const { last } = attribution ?? {}
  const start = session?.id
  const hasReferrer = isReferred(page, last)
  // Without sessions, a page that nothing led to is taken for a new visit. A server sees too little to say so.
  const startsVisit = start ? start === time : inBrowser() && !page.referrer
  const isFromOutside = (isTagged(page) || hasReferrer) && (inBrowser() || call === 'page')
  const isArrival = startsVisit || isFromOutside
  return {
    isArrival,
    entry: touchOfVisit(page, last, start ?? time) ?? withoutSelfReferral(page, isArrival && !hasReferrer),
  }
}

/** An untagged page carries on the visit of a recent touch, if a link led here or the app has stripped the tags. */
function touchOfVisit(page: Page, last: Touch | undefined, start: number): Page | undefined {
  if (!last || last.at <= start - VISIT_GAP || isTagged(page)) return undefined
  const isOfThisLoad = inBrowser() && last.at >= performance.timeOrigin
  return page.referrer || isOfThisLoad ? fromTouch(last) : undefined
}

const withoutSelfReferral = (page: Page, isSelfReferral: boolean): Page =>
  isSelfReferral ? { ...page, ...referrerOf({}) } : page

/** For a later event of a visit. Only a link with other tags begins another. */
function continueVisit(page: Page, { entry }: Visit): Arrival {
  const isArrival = isTagged(page) && !isSame(page.tags, entry.tags)
  return { isArrival, entry: isArrival ? { ...page, ...referrerOf(entry) } : entry }
}

function isSamePerson({ userId, anonymousId }: Payload, known: Memory): boolean {
  return anonymousId === known.anonymousId && (!known.userId || userId === known.userId)
}

function readGroupId({ groupId, context }: Payload): Visit['groupId'] {
  const given = groupId ?? context?.groupId
  const toText = (id: unknown): string | undefined => toId(id, 'context.groupId') ?? undefined
  return Array.isArray(given) ? given.flatMap((id) => toText(id) ?? []) : toText(given)
}

/** What the context says by itself. `@x/attribution` repeats its last touch as `campaign` long after that visit. */
function readContext(payload: Payload): Pick<Visit, 'ownTags' | 'sessionId' | 'groupId' | 'first'> {
  const { campaign, attribution, session }: KnownContext = payload.context ?? {}
  const { first, last } = attribution ?? {}
  return {
    ownTags: campaign && !isSame(campaign, last?.campaign) ? fromCampaign(campaign) : {},
    sessionId: session?.id,
    groupId: readGroupId(payload),
    first: first && fromTouch(first),
  }
}

function readVisit(call: Call, payload: Payload, known: Visit | undefined): Visit {
  const context: KnownContext = payload.context ?? {}
  const page = readPage(call, payload)
  const given = readContext(payload)
  // A step may have removed the page, and nothing from memory may bring it back.
  if (!page.url) return { ...page, ...given, entry: page, isArrival: false }

  const isOngoing = known && known.sessionId === given.sessionId
  const arrival = isOngoing ? continueVisit(page, known) : findEntry(call, page, context, payload.meta.ts)
  // After a route change `@x/page-views` names the previous route. Vendors expect the document's referrer.
  const referrer = known && !isReferred(page, undefined) && referrerOf(known)
  const first = given.first ?? known?.first ?? (arrival.isArrival ? arrival.entry : undefined)
  return { ...page, ...referrer, ...given, ...arrival, first }
}

/**
 * Makes the function that tells one destination the visit of each of its events. In a page it remembers the
 * landing, so that its tags outlast a route change. It stores nothing, and on a server remembers nothing.
 */
export function followVisits(): (call: Call, payload: Payload) => Visit {
  let memory: Memory | undefined
  return (call, payload) => {
    // An alias has the user's other id, and is no change of user.
    const isKnown = memory && (call === 'alias' || isSamePerson(payload, memory))
    const visit = readVisit(call, payload, isKnown ? memory!.visit : undefined)
    const { userId, anonymousId } = payload
    if (inBrowser() && visit.url && call !== 'alias') memory = { userId, anonymousId, visit }
    return visit
  }
}
