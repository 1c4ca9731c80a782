// One measurement id in gtag.js. gtag outlives an instance, so what it was told is remembered for the whole page.
import type { Data } from '@x/core'
import { dataLayer, gtag, setStopped } from './gtag'
import type { Visitor } from './visitor'

interface Told {
  /** The stream that started last. */
  owner: Stream
  visitor: Visitor
}

const pages = new WeakMap<object, Map<string, Told>>()

function toldOnPage(): Map<string, Told> {
  if (!pages.has(dataLayer())) pages.set(dataLayer(), new Map())
  return pages.get(dataLayer())!
}

const isSame = (one: Visitor, other: Visitor): boolean =>
  one.userId == other.userId && one.properties === other.properties

export class Stream {
  readonly #id: string
  /** Missing until it has started. Before that, nothing may touch the page. */
  #told: Told | undefined

  constructor(id: string) {
    this.#id = id
  }

  start(config: Data, visitor: Visitor): void {
    const earlier = toldOnPage().get(this.#id)
    const { userId, properties } = visitor
    this.#told = Object.assign(earlier ?? { visitor }, { owner: this })
    toldOnPage().set(this.#id, this.#told)
    this.setStopped(false)
    this.#configure({
      ...config,
      ...(userId && { user_id: userId }),
      ...(properties && { user_properties: { ...(config.user_properties as Data), ...properties } }),
    })
    // An earlier instance's user would stay otherwise.
    this.tell(visitor)
  }

  /** Makes this the visitor of all later hits, those that gtag sends by itself too. */
  tell(visitor: Visitor): void {
    const told = this.#told
    if (!told || isSame(told.visitor, visitor)) return
    const cleared = Object.fromEntries(Object.keys(told.visitor.properties ?? {}).map((key) => [key, null]))
    told.visitor = visitor
    this.#configure({
      update: true,
      user_id: visitor.userId ?? null,
      user_properties: { ...cleared, ...visitor.properties },
    })
  }

  setStopped(stopped: boolean): void {
    if (this.#told) setStopped(this.#id, stopped)
  }

  /** Stops gtag, unless a newer instance has taken over, as under hot reload. */
  close(): void {
    if (this.#told?.owner === this) this.setStopped(true)
  }

  // `config` is for one id. `set` would reach the page's other tags too, and loses against `config`.
  #configure(params: Data): void {
    gtag('config', this.#id, { ...params, send_page_view: false })
  }
}
