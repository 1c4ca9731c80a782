// Prometheus metrics. Each is read from its owner's counts when it is asked for, so an event costs nothing more.
import type { AnalyticsInstance } from '@x/core'
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client'
import { queuesOf, type Queued } from './destinations'
import type { Collector } from './public-server'

type Sample = [labels: string[], value: number]

const samplesOf = (counts: object, ...labels: string[]): Sample[] =>
  Object.entries(counts).map(([key, value]) => [[...labels, key], value as number])

export function createMetrics(analytics: AnalyticsInstance, collector: Collector): Registry {
  const register = new Registry()
  collectDefaultMetrics({ register })

  function add(name: string, help: string, labelNames: string[], read: () => Sample[]): void {
    function collect(): void {
      metric.reset()
      for (const [labels, value] of read()) metric.labels(...labels).inc(value)
    }
    const options = { name: `collector_${name}`, help, labelNames, registers: [register], collect }
    const metric = name.endsWith('_total') ? new Counter(options) : new Gauge(options)
  }

  function addForEach(name: string, help: string, read: (queued: Queued) => number | boolean): void {
    add(name, help, ['destination'], () =>
      queuesOf(analytics).map(([destination, queued]) => [[destination], Number(read(queued))]),
    )
  }

  add('replies_total', 'Replies, by status', ['status'], () => samplesOf(collector.stats().replies))
  add('events_total', 'Events received, by what became of them', ['result'], () =>
    samplesOf(collector.stats().events),
  )
  add('lost_events_total', 'Accepted events that will never be delivered', ['destination', 'reason'], () =>
    queuesOf(analytics).flatMap(([destination, { stats }]) => samplesOf(stats().reasons, destination)),
  )
  addForEach('delivered_events_total', 'Events that the destination has', ({ stats }) => stats().delivered)
  addForEach('queued_events', 'Events that wait in the queue', ({ stats }) => stats().queued)
  addForEach('queue_load', "The share of the queue's bound that is in use", ({ health }) => health().load)
  addForEach('store_up', "Whether the queue's store works", ({ health }) => health().store === 'ok')
  addForEach('destination_up', 'Whether the destination answers', ({ stats }) => stats().circuit === 'closed')
  return register
}
