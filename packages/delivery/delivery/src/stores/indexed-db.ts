import { watch } from '../environment'
import { ridsOf } from '../records'
import type { Queue, QueueOptions, QueueRecord, Store } from '../types/store'
import { database } from './database'
import { memoryQueue } from './memory'
import { livingOwners, ownership } from './ownership'

const FORMAT = 1

/** A row's value. One that was set aside has only `v` and `damaged`. */
type Saved = QueueRecord & { v: number; owner: string; damaged?: unknown }

/** A record of this page's, with its key in the database. */
type Row = QueueRecord & { id: IDBValidKey; unsaved?: boolean }

const isNewer = (value?: Saved): boolean => Number(value?.v) > FORMAT
const isLive = (value?: Saved): boolean => !isNewer(value) && !value?.damaged

function isSound(value: Saved): boolean {
  try {
    const { v, rid, ts, key, body, bytes } = value
    JSON.parse(body)
    return v === FORMAT && [rid, key, body].every((text) => typeof text === 'string') && ts >= 0 && bytes >= 0
  } catch {
    return false
  }
}

/**
 * Each row has one owner, the only page that sends it. The owner also keeps it in memory, because a page that is
 * closing has no time to read. The rows of an owner that is gone pass to the first page that looks.
 */
function open(name: string, options: QueueOptions): Queue {
  const { onDrop, onError } = options
  const db = database(`@x/delivery:${name}`)
  const owner = ownership()
  const own = memoryQueue<Row>(options, erase)
  const ids = new Set<string>()
  let sequence = 0
  let adopted = 0
  let adopting = Promise.resolve()
  let isAway = false

  /** Commits without waiting for this page to hear back, which it may not live to do. */
  const write = (rows: Row[], change: (table: IDBObjectStore, row: Row) => void): Promise<void> =>
    db.transact((table) => {
      for (const row of rows) change(table, row)
      table.transaction.commit?.()
    })

  /** A held lock keeps a tab from being frozen, so it is held only while there are rows. */
  function rest(): void {
    if (!own.size()) owner.release()
  }

  async function erase(rows: Row[]): Promise<void> {
    try {
      await write(rows, (table, { id }) => table.delete(id))
      for (const { id } of rows) ids.delete(`${id}`)
      rest()
    } catch (error) {
      onError(error)
    }
  }

  function takeUnclaimed(): Row[] {
    const rows = own.claim(Infinity)
    own.ack(rows)
    return rows
  }

  async function adoptOrphans(): Promise<void> {
    if (isAway) return
    // Owners are read before locks: a page asks for its lock before it writes, so it cannot be taken for dead.
    const { result } = await db.transact((table): IDBRequest<(Saved | undefined)[]> => table.getAll())
    const living = await livingOwners()
    const owners = new Set(result.filter(isLive).map((value) => value?.owner))
    for (const id of living) owners.delete(id as string)
    if (!owners.size || isAway) return
    await owner.hold()
    const rows: Row[] = []
    const damaged: string[] = []
    await db.scan((cursor) => {
      const { key: id, value } = cursor
      if (!isLive(value) || !owners.has(value?.owner) || ids.has(`${id}`)) return
      if (isSound(value)) {
        rows.push({ ...value, id })
        cursor.update({ ...value, owner: owner.id })
      } else {
        damaged.push(typeof value?.rid === 'string' ? value.rid : '')
        cursor.update({ v: FORMAT, damaged: { value } })
      }
    })
    for (const { id } of rows) ids.add(`${id}`)
    adopted += rows.length
    own.add([...rows, ...takeUnclaimed()])
    if (damaged.length) onDrop(damaged, 'damaged')
    rest()
  }

  const adopt = (): Promise<void> => (adopting = adopting.then(adoptOrphans).catch(onError))

  const unwatch = watch((moment) => {
    // A page that holds a lock cannot enter the back/forward cache.
    if (moment === 'leave') {
      isAway = true
      owner.release()
    } else if (moment === 'return') {
      // Other pages may have sent its rows meanwhile. Those that are left are adopted again.
      isAway = false
      const rows = takeUnclaimed()
      for (const { id } of rows) ids.delete(`${id}`)
      own.add(rows.filter(({ unsaved }) => unsaved))
      void adopt()
    }
  })

  return {
    async add(records) {
      const rows = records.map((record): Row => ({ ...record, id: [record.ts, sequence++, owner.id] }))
      if (!isAway) void owner.hold()
      const saved = write(rows, (table, { id, ...record }) =>
        table.put({ ...record, v: FORMAT, owner: owner.id }, id),
      )
      for (const { id } of rows) ids.add(`${id}`)
      own.add(rows)
      await saved.catch((error) => {
        for (const row of rows) row.unsaved = true
        onError(error)
      })
    },
    claim(count) {
      const rows = own.claim(count)
      return rows.length ? rows : adopt().then(() => own.claim(count))
    },
    ack(rows) {
      own.ack(rows as Row[])
      return erase(rows as Row[])
    },
    async size() {
      const before = own.size() - adopted
      await adopt()
      return before + adopted
    },
    async clear() {
      const known = new Set(ids)
      own.clear()
      if (!(await db.exists())) return
      const others: Saved[] = []
      await db.scan((cursor) => {
        const { key, value } = cursor
        if (isNewer(value)) return
        if (isSound(value) && !known.has(`${key}`)) others.push(value)
        cursor.delete()
      })
      if (others.length) onDrop(ridsOf(others), 'purged')
      rest()
    },
    async close() {
      isAway = true
      unwatch()
      await adopting
      await db.close()
      owner.release()
    },
  }
}

/** Keeps events in IndexedDB, so that they outlive the page. The default in a browser. */
export const indexedDbStore = (): Store => ({ durable: true, open })
