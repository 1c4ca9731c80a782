// What the collector needs to know of the instance's destinations.
import type { AnalyticsInstance, Call, PluginState } from '@x/core'
import { destinationKey } from '@x/segment-spec'
import { Refusal } from '../http/exchange'

/** The methods of a destination that queues through `@x/delivery`. */
interface Queued {
  keepAccepted?(): void
  health?(): { load: number; store: string }
}

/** The share of a queue's bound from which requests are refused. The rest is for those in progress. */
const NEARLY_FULL = 0.9
/** In seconds. */
export const RETRY_SOON = 1
const RETRY_LATER = 5

export class Destinations {
  readonly #instance: AnalyticsInstance
  /** Those that are late in loading. They would hold each resend of an event in memory, and later send them all. */
  readonly #late = new Set<string>()

  constructor(instance: AnalyticsInstance) {
    this.#instance = instance
  }

  /** Has each queue refuse new events at its bound, rather than evict those that have been acknowledged. */
  keepAccepted(): void {
    for (const path in this.#states()) this.#queueOf(path)?.keepAccepted?.()
  }

  noteIfLate(path: string): void {
    if (this.#states()[path]?.loaded === false) this.#late.add(path)
  }

  /** Throws if a destination could not take events now. */
  checkRoom(): void {
    const states = this.#states()
    for (const path in states) {
      const { destination, enabled, loaded } = states[path]!
      if (!enabled) continue
      if (destination && !loaded && this.#late.has(path))
        throw new Refusal(503, 'A destination has not loaded', RETRY_LATER)
      const queue = this.#queueOf(path)
      // It may have been added since the start.
      queue?.keepAccepted?.()
      const health = queue?.health?.()
      if (health?.store === 'failed') throw new Refusal(503, "A destination's store has failed", RETRY_LATER)
      if (health && health.load >= NEARLY_FULL)
        throw new Refusal(503, "A destination's queue is nearly full", RETRY_SOON)
    }
  }

  /** The destinations that a client's `integrations` switch off. */
  switchedOff(call: Call, switches: Record<string, boolean>): string[] {
    const byKey = new Map(Object.entries(switches).map(([name, isOn]) => [destinationKey(name), isOn]))
    const { destinations } = this.#instance.route(call)
    return destinations.filter((path) => !(byKey.get(destinationKey(path)) ?? byKey.get('all') ?? true))
  }

  /**
   * The `options.plugins` that leave these destinations out. That option skips each plugin of a name with all its
   * hooks, so a name is not put there if any other destination would then miss a step.
   */
  leavingOut(call: Call, paths: string[]): Record<string, false> {
    const { steps } = this.#instance.route(call)
    const servesOthers = (name: string): boolean =>
      steps.some(
        ({ plugin, path, destinations }) =>
          (plugin === name || path.split(/[/#]/).includes(name)) && destinations.some((one) => one !== name),
      )
    return Object.fromEntries(paths.filter((path) => !servesOthers(path)).map((path) => [path, false]))
  }

  #states(): Record<string, PluginState> {
    return this.#instance.getState().plugins
  }

  /** A plugin with a queue may also be listed as a step, whose methods are under its name and not its path. */
  #queueOf(path: string): Queued | undefined {
    const methods = this.#instance.plugins as unknown as Record<string, Queued | undefined>
    const queue = methods[path] ?? methods[path.slice(path.lastIndexOf('/') + 1)]
    return queue?.keepAccepted && queue
  }
}
