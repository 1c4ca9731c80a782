import Analytics, { type AnyPlugin } from '@x/core'
import { afterEach, beforeEach, vi } from 'vitest'
import {
  createDestination,
  memoryStore,
  type DeliveryOptions,
  type Queue,
  type Store,
  type Vendor,
} from '../src'

/** One request, as the fake endpoint saw it. */
export interface Seen {
  events: string[]
  at: number
  url: string
  init: RequestInit
}

export type Answer = (request: Seen, index: number) => number | Response | Promise<number | Response>

const instances: { close(options: { timeout: number }): Promise<unknown> }[] = []

/** Fakes the clock for each test of the file, and closes its instances afterwards. */
export function useFakeClock(): void {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(async () => {
    await Promise.all([...instances.splice(0).map((each) => each.close({ timeout: 0 })), pass(1000)])
    vi.useRealTimers()
    vi.unstubAllGlobals()
    vi.restoreAllMocks()
  })
}

export const pass = (time = 0) => vi.advanceTimersByTimeAsync(time)
export const never = <Value>() => new Promise<Value>(() => {})
export const names = (count: number) => Array.from({ length: count }, (_, index) => `e${index}`)

/** An instance with one destination, `acme`, whose requests go to `answer`. */
export function rig(
  answer: Answer = () => 200,
  options: DeliveryOptions<'acme'> = {},
  vendor: Partial<Vendor> = {},
  others: AnyPlugin[] = [],
  hookTimeout?: number,
) {
  const requests: Seen[] = []
  const arrived: string[] = []
  async function fetch(url: string, init: RequestInit) {
    const items = JSON.parse(init.body as string) as { event: string }[]
    const seen = { events: items.map(({ event }) => event), at: Date.now(), url, init }
    const reply = await answer(seen, requests.push(seen) - 1)
    const response = typeof reply === 'number' ? new Response('', { status: reply }) : reply
    if (response.ok) arrived.push(...seen.events)
    return response
  }
  const plugin = createDestination(
    {
      name: 'acme',
      url: 'https://acme.test/events',
      limits: { batchSize: 100, batchBytes: 100_000, itemBytes: 10_000 },
      map: ({ payload }) => [{ data: { event: payload.event, ...payload.properties } }],
      request: ({ json }) => ({ body: json }),
      ...vendor,
    },
    { fetch, ...options },
  )
  const eventOf = new Map<string, string>()
  const recorder: AnyPlugin = {
    name: 'recorder',
    trackStart: ({ payload }) => void eventOf.set(payload.meta.rid, payload.event),
  }
  const analytics = Analytics({ plugins: [recorder, ...others, plugin], hookTimeout })
  const delivered: string[] = []
  const failures: string[] = []
  const errors: Error[] = []
  analytics.on('delivered', ({ payload }) => delivered.push(...payload.rids.map((rid) => eventOf.get(rid)!)))
  analytics.on('deliveryFailed', ({ payload }) =>
    failures.push(...payload.rids.map((rid) => `${payload.reason} ${eventOf.get(rid)}`)),
  )
  analytics.on('error', ({ payload }) => errors.push(payload.error))
  instances.push(analytics)
  const track = (events: string[], properties = {}) =>
    Promise.all(events.map((name) => analytics.track(name, properties)))
  const batches = () => requests.map(({ events }) => events)
  return {
    analytics,
    plugin,
    track,
    requests,
    batches,
    arrived,
    delivered,
    failures,
    errors,
    stats: plugin.methods.stats,
  }
}

/** A store that calls itself durable: memory, with some methods replaced. */
export const durableStore = (replace: (queue: Queue) => Partial<Queue> = () => ({})): Store => ({
  durable: true,
  open(name, options) {
    const queue = memoryStore().open(name, options)
    return { ...queue, close() {}, ...replace(queue) }
  },
})
