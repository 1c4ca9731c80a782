// Node only: a last try for queued events when the process runs out of work.
import type { AnalyticsInstance } from '@x/core'
import { report } from '@x/core/kit'
import type { Destination } from '../types/destination'

const tasks = new Set<() => void>()

/** All destinations share one listener, since Node warns past ten. */
const onExit = (): void => tasks.forEach((task) => task())

/**
 * Gives queued events one more try when the process runs out of work. Waiting out a backoff would keep the process
 * alive, so what fails then is left to a durable store, or else reported.
 */
export function sendAtExit<Name extends string>(
  plugin: Destination<Name>,
  isDurable?: boolean,
): Destination<Name> {
  const { name, methods } = plugin
  let instance: AnalyticsInstance
  let tried = 0
  let hasWarned = false

  function task(): void {
    const { queued, delivered, dropped } = methods.stats()
    if (!queued) return
    const taken = queued + delivered + dropped
    if (taken > tried) {
      tried = taken
      // As when the network is back, all that waits is sent at once.
      ;(plugin.online as () => void)()
      // Node asks again only if there was more to do, and nothing may have been sent.
      setImmediate(() => {})
    } else if (!isDurable && !hasWarned) {
      hasWarned = true
      report(instance, name, `events are unsent at exit (${queued}): await analytics.close()`)
    }
  }

  return {
    ...plugin,
    initialize(args) {
      instance = args.instance
      if (!tasks.size) process.on('beforeExit', onExit)
      tasks.add(task)
      return plugin.initialize?.(args)
    },
    teardown(args) {
      tasks.delete(task)
      if (!tasks.size) process.off('beforeExit', onExit)
      return plugin.teardown?.(args)
    },
  }
}
