// What a contender's own process or page is asked for.
import { contenders, type Contender } from './contenders'
import { drive, firstEvent, shortRate } from './drive'
import { workloads } from './workloads'

/** A contender that slows down as it goes would take hours over a long run. */
export const LIMIT = 8000

/** Long enough for the timers that a contender leaves behind, which hold on to events. */
const SETTLING = 500

export interface LongRun {
  rate: number
  events: number
  /** Of the live heap, in bytes. */
  growth: number
}

export interface Samples {
  short(name: string, title: keyof typeof workloads, count: number): Promise<number>
  long(name: string, count: number): Promise<LongRun>
  first(name: string): Promise<number>
}

export function createSamples(heapUsed: () => number, others?: Record<string, Contender>): Samples {
  const field: Record<string, Contender> = { ...contenders, ...others }
  /** The instance whose heap is being measured. */
  const kept = new Set<unknown>()

  async function liveHeap(): Promise<number> {
    await new Promise((resolve) => setTimeout(resolve, SETTLING))
    globalThis.gc!()
    return heapUsed()
  }

  return {
    short: (name, title, count) => shortRate(field[name]!, workloads[title], count),
    first: (name) => firstEvent(field[name]!, workloads.standard),
    async long(name, count) {
      kept.clear()
      const before = await liveHeap()
      const { events, milliseconds, instance } = await drive(field[name]!, workloads.standard, count, LIMIT)
      kept.add(instance)
      return { rate: (events / milliseconds) * 1000, events, growth: (await liveHeap()) - before }
    },
  }
}
