// Telling users apart, so that each one's records stay in order.
import type { Data } from '@x/core'
import { packOf, tryJoin, type BatchLimits, type Pack } from '../records'
import type { Vendor } from '../types/destination'
import type { QueueRecord } from '../types/store'

/** `id` is the user id, or else the anonymous id. Records with neither count as one user's. */
export interface User {
  id: string
  /** Only beside a user id. */
  anonymousId?: string
}

export type UserOf = (record: QueueRecord, data?: object) => User

/** A symbol, so that no store saves it. A `WeakMap` would cost several times as much. */
const USER = Symbol('user')

/** Reads each record's user once: from `data` if that is still at hand, and else from the record's JSON. */
export function createUserReader(userOf: NonNullable<Vendor['userOf']>): UserOf {
  function read({ body, key }: QueueRecord, data?: object): User {
    try {
      const [userId, anonymous] = userOf((data ?? JSON.parse(body)) as Data, key)
      const anonymousId = String(anonymous ?? '')
      const id = String(userId ?? '') || anonymousId
      return { id, anonymousId: anonymousId && anonymousId !== id ? anonymousId : undefined }
    } catch {
      // It is still sent, in order with the others whose user is unknown.
      return { id: '' }
    }
  }
  return (record: QueueRecord & { [USER]?: User }, data) => (record[USER] ??= read(record, data))
}

function count(counts: Map<string, number>, id: string, change: number): void {
  const total = (counts.get(id) ?? 0) + change
  if (total) counts.set(id, total)
  else counts.delete(id)
}

/** Users, each as often as it was added. Two user ids that share an anonymous id are two users. */
export class UserSet {
  readonly #ids = new Map<string, number>()
  readonly #anonymousIds = new Map<string, number>()

  add(user: User): void {
    this.#count(user, 1)
  }

  delete(user: User): void {
    this.#count(user, -1)
  }

  has(user: User): boolean {
    return this.#ids.has(user.id) || this.hasOtherSideOf(user)
  }

  /** Whether it has this visitor from before they signed in, or from after. */
  hasOtherSideOf({ id, anonymousId }: User): boolean {
    return this.#anonymousIds.has(id) || (anonymousId !== undefined && this.#ids.has(anonymousId))
  }

  #count({ id, anonymousId }: User, change: number): void {
    count(this.#ids, id, change)
    if (anonymousId !== undefined) count(this.#anonymousIds, anonymousId, change)
  }
}

/**
 * Gives each user who is not busy one pack, of their oldest records. No two packs have to wait for each other.
 * As in a single line, a user's records with the same key may pass those with another.
 */
export function packByUser(
  records: QueueRecord[],
  userOf: UserOf,
  busy: UserSet,
  limits: BatchLimits,
): { packs: Pack[]; left: QueueRecord[] } {
  const packs = new Map<string, Pack>()
  const packed = new UserSet()
  const passedOver = new UserSet()

  function tryPack(record: QueueRecord): boolean {
    const user = userOf(record)
    const pack = packs.get(user.id)
    const isFree = !passedOver.has(user) && !busy.has(user) && !packed.hasOtherSideOf(user)
    if (isFree && pack && pack.records[0]!.key !== record.key) return false
    if (isFree && !pack) packs.set(user.id, packOf(record))
    const isPacked = isFree && (!pack || tryJoin(pack, packOf(record), limits))
    if (isPacked) packed.add(user)
    else passedOver.add(user)
    return isPacked
  }

  const left: QueueRecord[] = []
  for (const record of records) if (!tryPack(record)) left.push(record)
  return { packs: [...packs.values()], left }
}
