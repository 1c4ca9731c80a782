// Sending one batch, by whatever means, and learning what became of it.
import { requestWithin } from '@x/core/kit'
import type { Batch, Verdict } from '../types/destination'

/** A verdict, with the HTTP status that it came from, if there was one. */
export type Result = Verdict & { status?: number }

export type Transport = (batch: Batch, signal: AbortSignal) => Promise<Result>

/** Never rejects: a batch that gets no answer is to be tried again. */
export const withTimeout =
  (send: Transport, timeout: number): Transport =>
  (batch, signal) =>
    requestWithin((limited) => send(batch, limited), timeout, { signal, background: true }).catch(
      (error) => ({
        retry: true,
        message: `${error?.cause ?? error}`,
      }),
    )

/** Settles a verdict of `suspect`, by whether a batch with no items gets through. */
export const withDiagnosis =
  (send: Transport): Transport =>
  async (batch, signal) => {
    const result = await send(batch, signal)
    if (!result.suspect) return result
    const empty = await send({ ...batch, json: '[]' }, signal)
    // A vendor may refuse an empty batch as invalid, which still shows that it was reached.
    const isInvalid = empty.status === 400 && result.status !== 400
    if (empty.retry && !isInvalid) return { retry: true, wait: empty.wait, message: empty.message }
    const isTurnedAway = empty.suspect || empty.misconfigured || empty.foreign
    if (isTurnedAway && !isInvalid) return { ...result, misconfigured: true }
    // Access may have come back between the two requests.
    const second = await send(batch, signal)
    return second.suspect ? { ...second, split: true } : second
  }
