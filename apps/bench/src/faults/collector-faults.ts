import Analytics from '@x/core'
import type { DeliveryOptions } from '@x/delivery'
import { segment } from '@x/segment'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { startCollector, type Count } from '../delivery/collector'
import { order } from '../delivery/order'

/** What became of a run's events. `lost` were neither counted by the collector nor reported. */
export interface Outcome extends Count {
  sent: number
  reported: number
  lost: number
  /** The largest heap seen, garbage included, and the largest after a collection. */
  peakHeapMb: number
  liveHeapMb: number
}

const heapMb = (): number => Math.round(process.memoryUsage().heapUsed / 1e6)

async function send(
  sent: number,
  failing: number,
  afterwards: number,
  options: DeliveryOptions<'segment'>,
): Promise<Outcome> {
  const collector = await startCollector()
  try {
    await collector.failWith(failing)
    const analytics = Analytics({
      plugins: [segment({ writeKey: 'faults', apiHost: collector.url, ...options })],
    })
    let [reported, peakHeapMb, liveHeapMb] = [0, 0, 0]
    analytics.on('deliveryFailed', ({ payload }) => (reported += payload.rids.length))
    // The warnings of an outage are expected here.
    analytics.on('error', () => {})
    for (let index = 1; index <= sent; index++) {
      void analytics.track('Order Completed', order(index))
      if (index % 1000) continue
      await nextTurn()
      peakHeapMb = Math.max(peakHeapMb, heapMb())
      if (index % 250_000 && index < sent) continue
      globalThis.gc?.()
      liveHeapMb = Math.max(liveHeapMb, heapMb())
    }
    await collector.failWith(afterwards)
    await analytics.close({ timeout: 3_600_000 })
    const count = await collector.count()
    return { sent, ...count, reported, lost: sent - count.events - reported, peakHeapMb, liveHeapMb }
  } finally {
    collector.close()
  }
}

/** The collector answers 30 % of requests with a 5xx, a 429, a reset or a stall. */
export const flakyCollector = (events: number, options: DeliveryOptions<'segment'> = {}): Promise<Outcome> =>
  send(events, 0.3, 0.3, options)

/** The collector fails every request until all the events have been tracked. */
export const longOutage = (events: number, options: DeliveryOptions<'segment'> = {}): Promise<Outcome> =>
  send(events, 1, 0, options)
