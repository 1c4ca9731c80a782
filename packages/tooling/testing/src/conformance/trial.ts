import { Analytics, type AnalyticsInstance, type AnyPlugin, type Payload } from '@x/core'
import { callHooks } from '@x/core/kit'
import { memoryStorage } from '../payloads'

/** The name of the destination that stands beside the plugin on trial. */
export const WITNESS = 'conformance.witness'

export interface Trial {
  analytics: AnalyticsInstance
  /** What the witness has received. */
  received: Payload[]
  /** What hooks have thrown, or timed out with, since the last time that this was asked. */
  takeFaults(): string[]
}

/** Runs `use` on an instance of its own, closes that, and returns the faults that `use` did not take. */
export async function withInstance(
  plugins: AnyPlugin[],
  timeout: number,
  use: (trial: Trial) => Promise<unknown>,
): Promise<string[]> {
  const received: Payload[] = []
  const faults: string[] = []
  // First in the list, so that it is listening when the others bootstrap.
  const witness: AnyPlugin = {
    ...callHooks('', ({ payload }) => void received.push(payload)),
    name: WITNESS,
    bootstrap: ({ instance }) =>
      void instance.on('error', ({ payload: { hook, error } }) => {
        // An error with no hook was reported by the plugin itself, which is the right way to refuse an event.
        if (hook || error instanceof ReferenceError) faults.push(`${hook ?? 'a report'}: ${String(error)}`)
      }),
  }
  const analytics: AnalyticsInstance = Analytics({
    plugins: [witness, ...plugins],
    storage: memoryStorage(),
    hookTimeout: timeout,
    loadTimeout: timeout,
  })
  try {
    await new Promise((resolve) => analytics.ready(resolve))
    await use({ analytics, received, takeFaults: () => faults.splice(0) })
  } finally {
    await analytics.close({ timeout })
  }
  return faults
}
