import { within } from '@x/core/kit'
import type { Passages } from './passages'
import type { Scripts } from './scripts'

/** As deep as the core lets a chain go. On a busy server other events keep the script making calls for ever. */
const MAX_GENERATIONS = 8

async function finish(scripts: Scripts, passages: Passages): Promise<void> {
  let followed = scripts.callsMade
  await passages.drained()
  await scripts.tell('flush', '', scripts.signalsDone)
  for (let count = 0; count < MAX_GENERATIONS && followed !== scripts.callsMade; count++) {
    followed = scripts.callsMade
    await passages.drained()
    // Jobs run in order, so the `after` plugins of those events are done when this one is.
    await scripts.tell('wait')
  }
}

/** Runs the script's `flush`, and waits for its events and for those that it makes of them. */
export async function flushScript(scripts: Scripts, passages: Passages, timeout: number): Promise<void> {
  // What is not done in time goes with the next flush.
  await within(finish(scripts, passages), timeout).catch(() => {})
}
