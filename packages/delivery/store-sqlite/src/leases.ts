// Who holds claims, and until when. Each function is one step of a transaction.
import type { Sql } from './handle'

export interface Lease {
  holder: string
  queue: string
  /** When it ends by the wall clock, which is all that release 0.1 reads and writes. */
  until: number
  /** When it began and ends by `machineTime`. Both are `null` for a lease of release 0.1 that is new to us. */
  began: number | null
  ends: number | null
}

/** Milliseconds on a clock that the machine's processes share and nobody can set. It starts again at each boot. */
const machineTime = (): number => Number(process.hrtime.bigint() / 1_000_000n)

export const ALL_LEASES =
  'SELECT holder, queue, until, began, ends FROM x_leases_v1 LEFT JOIN x_lease_terms_v1 USING (holder, until)'

export const isLeased = (sql: Sql, holder: string): boolean =>
  sql('SELECT 1 FROM x_leases_v1 WHERE holder = ?', holder).length > 0

export function writeLease(sql: Sql, { holder, queue, until, began, ends }: Lease): void {
  sql('INSERT OR REPLACE INTO x_leases_v1 VALUES (?, ?, ?)', holder, queue, until)
  sql('INSERT OR REPLACE INTO x_lease_terms_v1 VALUES (?, ?, ?, ?)', holder, until, began, ends)
}

export function renew(sql: Sql, queue: string, holder: string, duration: number): void {
  const now = machineTime()
  writeLease(sql, { holder, queue, until: Date.now() + duration, began: now, ends: now + duration })
}

export function release(sql: Sql, queue: string, holder: string): void {
  sql('UPDATE x_records_v1 SET holder = NULL WHERE queue = ? AND holder = ?', queue, holder)
  sql('DELETE FROM x_leases_v1 WHERE holder = ?', holder)
}

/** Frees the claims of holders that have died. A lease of release 0.1 is given at most `duration` from now. */
export function releaseLapsed(sql: Sql, queue: string, duration: number): void {
  const now = machineTime()
  for (const lease of sql<Lease>(ALL_LEASES).filter((each) => each.queue === queue)) {
    const began = lease.began ?? now
    const ends = lease.ends ?? now + Math.min(lease.until - Date.now(), duration)
    const isFromEarlierBoot = began > now
    if (isFromEarlierBoot || ends < now) release(sql, queue, lease.holder)
    else if (lease.ends === null) writeLease(sql, { ...lease, began, ends })
  }
}
