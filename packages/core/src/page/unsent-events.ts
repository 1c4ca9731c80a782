// Keeps the events that are still in memory when a page goes, and sends them from the next page.
import type { QueuedEvent } from '../dispatch/queued-event'
import type { Emitter } from '../events/emitter'
import { isNewerFormat, readVersioned, writeVersioned } from '../kit/storage'
import { startTimer } from '../kit/timers'
import type { Message } from '../payload/message'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'
import type { KeyValueStorage } from '../types/instance'
import type { Outcome } from '../types/payload'

const KEY = '__unsent_events'
const VERSION = 1
/** Between the parts of a destination's address. A name may have spaces. */
const SEPARATOR = '\n'
/** How long an event is kept for a page that has its plugins. */
const MAX_AGE = 7 * 24 * 60 * 60 * 1000

/**
 * A browser cancels a page's requests as the visitor leaves, some of them seconds before `pagehide`. A step that
 * failed as `fetch` then does, no longer than this ago, may have failed for that reason alone.
 */
const CANCEL_WINDOW = 10_000
const CANCEL_ERRORS = ['TypeError', 'AbortError']

export interface UnsentEvent {
  /** As it was at the call, before any step. Its `type` is the name of the call. */
  payload: Message
  /** The paths of the plugins whose steps it has to pass. */
  steps: string[]
  /** The destinations that have not had it, each as `addressOf` gives it. */
  destinations: string[]
  /** Set for an `identify` of the user who was still signed in when the page went. */
  identifies?: boolean
  /** The user whom storage named then. An `identify` counts only while no other has signed in or out. */
  storedUserId?: string | null
}

interface Needs {
  emitter: Emitter
  registry: Registry
  /** With its hooks, so that consent and Do Not Track can refuse the write. */
  storage: KeyValueStorage
  app: string | undefined
  identifiesVisitor(payload: Message): boolean
  storedUserId(): string | null
  resend(event: UnsentEvent, destinations: PluginEntry[]): void
}

const ridOf = ({ payload }: UnsentEvent): unknown => payload.meta!.rid

const isWellFormed = (event: Partial<UnsentEvent> | null): boolean =>
  !!event?.payload?.meta && Array.isArray(event.steps) && Array.isArray(event.destinations)

export class UnsentEvents {
  readonly #needs: Needs
  /** The calls for which some destination still waits, each with its payload from before the steps. */
  readonly #calls = new Map<QueuedEvent[], Message>()
  /** When each event failed in a way that leaving the page can cause. */
  readonly #cancelledAt = new WeakMap<QueuedEvent, number>()
  /** The events whose destination has been purged since their call. */
  readonly #purged = new WeakSet<QueuedEvent>()
  /** The message ids that this page has tried to store. A hook may delay a write, and make it later. */
  readonly #offered = new Set<unknown>()
  /** The message ids that this page has put in storage. Missing while the page is in use. */
  #stored: Set<unknown> | undefined

  constructor(needs: Needs) {
    this.#needs = needs
  }

  /** Follows a call that did not reach all its destinations at once. */
  watch(events: QueuedEvent[], original: Message): void {
    this.#calls.set(events, original)
    if (this.#stored) this.#mirror()
  }

  /** This destination has been handed the event or, with an `outcome`, never will be. */
  update(events: QueuedEvent[], destination: PluginEntry, outcome: Outcome | undefined): void {
    if (!this.#calls.size || !this.#calls.has(events)) return
    if (CANCEL_ERRORS.includes(outcome?.error?.name as string)) {
      this.#cancelledAt.set(
        events.find(({ target }) => target === destination)!,
        performance.now(),
      )
      startTimer(() => this.#forgetIfOver(events), 2 * CANCEL_WINDOW, { background: true })
    }
    this.#forgetIfOver(events)
    if (this.#stored) this.#mirror()
  }

  /** The page is going, or is frozen and may be discarded. From now on storage mirrors what waits. */
  store(): void {
    if (!this.#stored) this.#mirror()
  }

  #mirror(): void {
    const offered = this.#offered
    this.#stored ??= new Set()
    for (const events of this.#calls.keys()) this.#forgetIfOver(events)
    const own = [...this.#calls].map(([events, payload]) => this.#describe(events, payload))
    for (const event of own) offered.add(ridOf(event))
    if (!offered.size) return
    const others = this.#read().filter((event) => !offered.has(ridOf(event)))
    this.#write([...others, ...own])
    const written = new Set(this.#read().map(ridOf))
    this.#stored = new Set(own.map(ridOf).filter((rid) => written.has(rid)))
  }

  /** The page is back. It goes on with the events that no other page has taken. */
  takeBack(): void {
    const stored = this.#stored
    this.#stored = undefined
    if (!stored || !this.#offered.size) return
    const found = this.#read()
    const untaken = new Set(found.map(ridOf))
    this.#write(found.filter((event) => !this.#offered.has(ridOf(event))))
    this.#offered.clear()
    for (const [events, { meta }] of this.#calls) {
      if (!stored.has(meta!.rid) || untaken.has(meta!.rid)) continue
      this.#calls.delete(events)
      for (const event of events.filter(({ isWaiting }) => isWaiting))
        event.settle({ status: 'dropped', by: 'core', reason: 'Sent by a later page' })
    }
  }

  /** Sends each stored event whose steps and destinations this instance has, and leaves the others. */
  resume(): void {
    if (this.#stored) return
    const found = this.#read()
    const due = found.filter((event) => this.#destinationsOf(event))
    const others = found.filter((event) => !due.includes(event))
    const kept = others.filter(({ payload }) => Date.now() - payload.meta!.ts < MAX_AGE)
    if (kept.length === found.length) return
    this.#shrinkTo(kept)
    const lost = others.length - kept.length
    if (lost) this.#needs.emitter.report('core', `No page had the plugins for ${lost} kept events in 7 days`)
    for (const event of due) this.#needs.resend(event, this.#destinationsOf(event)!)
  }

  /** Erases what is stored for the destinations of these names, and will not store what waits for them now. */
  purge(names: string[]): void {
    for (const events of this.#calls.keys())
      for (const event of events) if (names.includes(event.target.name)) this.#purged.add(event)
    const found = this.#read()
    const isKept = (address: string): boolean => !names.some((name) => address.startsWith(name + SEPARATOR))
    if (found.every(({ destinations }) => destinations.every(isKept))) return
    for (const event of found) event.destinations = event.destinations.filter(isKept)
    this.#shrinkTo(found.filter(({ destinations }) => destinations.length))
  }

  #unsentAmong(events: QueuedEvent[]): QueuedEvent[] {
    const since = performance.now() - CANCEL_WINDOW
    const isUnsent = (event: QueuedEvent): boolean =>
      event.isWaiting || (this.#cancelledAt.get(event) ?? since) > since
    return events.filter((event) => isUnsent(event) && !this.#purged.has(event))
  }

  #forgetIfOver(events: QueuedEvent[]): void {
    if (!this.#unsentAmong(events).length) this.#calls.delete(events)
  }

  /** Instances on one origin share a storage, and may give one name to destinations that are not the same. */
  #addressOf({ path, state: { config } }: PluginEntry): string {
    return [path, this.#needs.app, config.account ?? config.url].join(SEPARATOR)
  }

  #describe(events: QueuedEvent[], payload: Message): UnsentEvent {
    const { sharedSteps, branchSteps, disabled } = events[0]!.dispatch.route
    const plugins = new Set([...sharedSteps, ...branchSteps].map(({ entry }) => entry))
    return {
      payload,
      steps: [...plugins].filter((entry) => !disabled.includes(entry)).map(({ path }) => path),
      destinations: this.#unsentAmong(events).map(({ target }) => this.#addressOf(target)),
      identifies: this.#needs.identifiesVisitor(payload),
      storedUserId: this.#needs.storedUserId(),
    }
  }

  /** The event's destinations, if this instance has them all and the event would skip none of its steps. */
  #destinationsOf({ steps, destinations }: UnsentEvent): PluginEntry[] | undefined {
    const { entries } = this.#needs.registry
    const hasSteps = steps.every((path) => entries.some((entry) => entry.path === path && isEnabled(entry)))
    const found = entries.filter((entry) => destinations.includes(this.#addressOf(entry)))
    return hasSteps && found.length === destinations.length ? found : undefined
  }

  #read(): UnsentEvent[] {
    const events = readVersioned<{ events: UnsentEvent[] }>(this.#needs.storage, KEY, VERSION)?.events
    return Array.isArray(events) ? events.filter(isWellFormed) : []
  }

  #write(events: UnsentEvent[]): void {
    const { storage } = this.#needs
    if (events.length) writeVersioned(storage, KEY, VERSION, { events })
    else if (!isNewerFormat(storage.getItem(KEY), VERSION)) storage.removeItem(KEY)
  }

  /** It removes first, since a hook may refuse the write, and what was taken or purged must be gone all the same. */
  #shrinkTo(events: UnsentEvent[]): void {
    this.#write([])
    if (events.length) this.#write(events)
  }
}
