import type { Emitter } from '../events/emitter'
import type { PluginEntry } from '../plugins/entry'
import { OrderedQueue } from './ordered-queue'

/** Finds a plugin's queue. It outlives the plugin's removal for as long as an event refers to the plugin. */
export type QueueOf = (entry: PluginEntry) => OrderedQueue

export function createQueues(emitter: Emitter, maxHeld: number): QueueOf {
  const queues = new WeakMap<PluginEntry, OrderedQueue>()
  const overflow = `Not loaded, and over ${maxHeld} events wait, so some are lost. Raise "maxHeld" to keep more`
  return (entry) => {
    let queue = queues.get(entry)
    if (!queue) {
      queue = new OrderedQueue(maxHeld, () => emitter.report(entry.name, overflow))
      queues.set(entry, queue)
    }
    return queue
  }
}
