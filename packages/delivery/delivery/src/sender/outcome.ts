// What a verdict means for each record of a batch.
import type { Result } from '../transport/transport'
import type { QueueRecord } from '../types/store'
import type { PendingBatch } from './outbox'

/** A batch that still meets one of these statuses after this many retries may be the cause. */
const SUSPECT_STATUSES = [403, 500]
const SUSPECT_AFTER = 8

export type Fates = Record<'delivered' | 'refused' | 'throttled' | 'retried', QueueRecord[]>

export type Outcome =
  /** One of the records is bad: the halves go at once. */
  | { kind: 'split'; halves: PendingBatch[] }
  /** One of them may keep the endpoint failing. It must not block the rest, nor may an outage cost an event. */
  | { kind: 'suspect'; halves: PendingBatch[] }
  | { kind: 'sorted'; fates: Fates }

function halve({ records, retries }: PendingBatch): PendingBatch[] {
  const middle = Math.ceil(records.length / 2)
  const halves = [records.slice(0, middle), records.slice(middle)].filter(({ length }) => length)
  return halves.map((half) => ({ records: half, retries: retries + 1 }))
}

function sort(records: QueueRecord[], { failed, split, throttled, retry }: Result): Fates {
  const fates: Fates = { delivered: [], refused: [], throttled: [], retried: [] }
  records.forEach((record, index) => {
    const isAmong = (indexes?: number[] | true): unknown => indexes === true || indexes?.includes(index)
    if (split || isAmong(failed)) fates.refused.push(record)
    else if (isAmong(throttled)) fates.throttled.push(record)
    else fates[isAmong(retry) ? 'retried' : 'delivered'].push(record)
  })
  return fates
}

export function outcomeOf(batch: PendingBatch, result: Result): Outcome {
  const { records, retries } = batch
  const isOurFault = result.misconfigured || result.foreign
  if (!isOurFault && result.split && records.length > 1) return { kind: 'split', halves: halve(batch) }
  const fates = sort(records, isOurFault ? { retry: true } : result)
  const keepsFailing = retries >= SUSPECT_AFTER && fates.retried.length === records.length
  if (keepsFailing && SUSPECT_STATUSES.includes(result.status!))
    return { kind: 'suspect', halves: halve(batch) }
  return { kind: 'sorted', fates }
}
