// Sends a workload through a contender, and checks that every event arrived.
import type { Contender } from './contenders'
import type { Workload } from './workloads'

const GROUP = 100
/** Milliseconds after which a slow contender's instance is ended early, to keep a sample short. */
const LONGEST = 600

export interface Run {
  events: number
  milliseconds: number
  /** Keeps the instance alive while the heap is measured. */
  instance: unknown
}

/** One instance, awaited in groups of 100. It stops early once `limit` milliseconds have passed. */
export async function drive(
  contender: Contender,
  workload: Workload,
  count: number,
  limit: number,
): Promise<Run> {
  let arrived = 0
  let proven = 0
  const track = await contender(workload, (index, properties) => {
    arrived++
    if (index === workload.destinations - 1 && workload.proof in properties) proven++
  })
  let events = 0
  const began = performance.now()
  while (events < count && performance.now() - began < limit) {
    const group: Promise<unknown>[] = []
    while (group.length < GROUP) group.push(track(workload.properties(events++)))
    await Promise.all(group)
  }
  const milliseconds = performance.now() - began
  if (arrived !== events * workload.destinations || proven !== events) {
    throw new Error(`Of ${events} events, ${arrived} arrivals were counted and ${proven} were transformed`)
  }
  return { events, milliseconds, instance: track }
}

/** Events a second over fresh instances of `count` events each. */
export async function shortRate(contender: Contender, workload: Workload, count: number): Promise<number> {
  // A process that has waited for its turn may have lost its optimized code, so each sample warms up again.
  await sample(contender, workload, count, 250)
  return sample(contender, workload, count, 400)
}

async function sample(
  contender: Contender,
  workload: Workload,
  count: number,
  duration: number,
): Promise<number> {
  let events = 0
  let milliseconds = 0
  while (milliseconds < duration) {
    const run = await drive(contender, workload, count, LONGEST)
    events += run.events
    milliseconds += run.milliseconds
  }
  return (events / milliseconds) * 1000
}

/** Milliseconds from creation until the first event's call has settled. */
export async function firstEvent(contender: Contender, workload: Workload): Promise<number> {
  let arrived = 0
  const began = performance.now()
  await (
    await contender(workload, () => arrived++)
  )(workload.properties(0))
  const milliseconds = performance.now() - began
  if (arrived !== workload.destinations) throw new Error('The first event did not arrive')
  return milliseconds
}
