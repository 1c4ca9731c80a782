// How many records go in a request. An endpoint that cannot answer a full batch in time would get it for ever.
import type { Settings } from '../options'

/** Shares of `requestTimeout`. Twice a quick request's records still leave time to spare. */
const TOO_SLOW = 0.9
const QUICK = 0.25

/** Half as many after a request that ran out of time, and twice as many after a quick answer. */
export function nextBatchSize(
  current: number,
  request: { size: number; duration: number },
  { batchSize, requestTimeout }: Settings,
): number {
  const share = request.duration / requestTimeout
  if (share >= TOO_SLOW) return Math.min(current, Math.ceil(request.size / 2))
  return share < QUICK ? Math.min(batchSize, Math.max(current, request.size * 2)) : current
}
