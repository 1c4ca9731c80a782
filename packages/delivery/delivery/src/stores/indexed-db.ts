import { watchPage } from '../environment'
import { ridsOf } from '../records'
import type { Queue, QueueOptions, QueueRecord, Store } from '../types/store'
import { database } from './database'
import { memoryQueue } from './memory'

const FORMAT = 1

/** A record as it is saved. `id` is also its key; `owner` names the page that will send it. */
type Row = QueueRecord & { v: number; id: IDBValidKey; owner: string; damaged?: true }

function isSound({ v, rid, ts, key, body, bytes }: Row): boolean {
  try {
    JSON.parse(body)
    return v === FORMAT && [rid, key, body].every((text) => typeof text === 'string') && ts >= 0 && bytes >= 0
  } catch {
    return false
  }
}

/**
 * Each row has one owner, the only page that sends it, and a Web Lock in the owner's name shows that it is alive.
 * The owner also keeps the row in memory, because a page that is closing has no time to read. The rows of an owner
 * that is gone pass to the first page that looks.
 */
function open(name: string, options: QueueOptions): Queue {
  const { onDrop, onError } = options
  const { locks } = navigator
  const lifetime = new AbortController()
  const databaseName = `@x/delivery:${name}`
  const transact = database(databaseName, lifetime.signal, () => !isCleared)
  const owner = `${name}:${Math.random()}`
  const own = memoryQueue<Row>(options, erase)
  /** The keys of this page's rows that are, or are about to be, in the database. */
  const saved = new Set<string>()
  let sequence = 0
  let adopted = 0
  let clears = 0
  /** From a `clear` to the next `add`, the visitor's browser is to have no database at all. */
  let isCleared = false
  let hasNewer = false
  let adopting: Promise<unknown> = Promise.resolve()
  let lock: Promise<unknown> | undefined
  let unlock: ((value?: unknown) => void) | undefined
  let isAway = false

  function hold(): Promise<unknown> {
    return (lock ??= new Promise((granted) => {
      const released = new Promise((resolve) => (unlock = resolve))
      // Without Web Locks, as on plain http, no owner looks alive, so tabs may repeat each other's events.
      if (locks) locks.request(owner, () => (granted(0), released)).catch(granted)
      else granted(0)
    }))
  }

  /** A lock keeps its page from being frozen or cached, so it is held only while it is needed. */
  function updateLock(): void {
    if (own.size() && !isAway) return void hold()
    unlock?.()
    lock = undefined
  }

  /** Commits without waiting for this page to hear back, which it may not live to do. */
  const write = (rows: Row[], change: (table: IDBObjectStore, row: Row) => void): Promise<unknown> =>
    transact((table) => {
      for (const row of rows) change(table, row)
      table.transaction.commit?.()
    })

  /** Visits each row that is not of a newer format, oldest first, in one transaction. */
  const scan = (visit: (row: Row, cursor: IDBCursor) => unknown): Promise<unknown> =>
    transact((table) => {
      const request = table.openCursor()
      request.onsuccess = () => {
        const cursor = request.result
        if (!cursor) return
        if (cursor.value?.v > FORMAT) hasNewer = true
        else visit({ ...cursor.value, id: cursor.key }, cursor)
        cursor.continue()
      }
    })

  const remember = (rows: Row[]): void => rows.forEach(({ id }) => saved.add(`${id}`))
  /** Returns those of them that were never saved. */
  const forget = (rows: Row[]): Row[] => rows.filter(({ id }) => !saved.delete(`${id}`))

  async function erase(rows: Row[]): Promise<void> {
    await write(rows, (table, { id }) => table.delete(id)).catch(onError)
    forget(rows)
    updateLock()
  }

  async function adoptOrphans(): Promise<void> {
    if (isAway) return
    const before = clears
    const gone = new Set<unknown>()
    const rows: Row[] = []
    const damaged: string[] = []
    // Owners are read before locks: a page asks for its lock before it writes, so it cannot be taken for dead.
    await scan((row) => row.damaged || gone.add(row.owner))
    for (const { name } of (await locks?.query())?.held ?? []) gone.delete(name)
    if (!gone.size || isAway) return
    await hold()
    await scan((row, cursor) => {
      if (row.damaged || !gone.has(row.owner) || saved.has(`${row.id}`)) return
      if (isSound(row)) rows.push(row)
      else damaged.push(`${row.rid ?? ''}`)
      cursor.update(isSound(row) ? { ...row, owner } : { ...row, damaged: true })
    })
    if (clears > before) return
    adopted += rows.length
    remember(rows)
    own.add([...rows, ...own.take()])
    onDrop(damaged, 'damaged')
    updateLock()
  }

  const adopt = (): Promise<unknown> => (adopting = adopting.then(adoptOrphans).catch(onError))

  watchPage((away) => {
    isAway = away
    // Other pages may have sent its saved rows meanwhile. Those that are left will be adopted again.
    if (!away) own.add(forget(own.take()))
    updateLock()
  }, lifetime.signal)

  return {
    async add(records) {
      isCleared = false
      const rows = records.map((record): Row => ({
        ...record,
        v: FORMAT,
        id: [record.ts, sequence++, owner],
        owner,
      }))
      const written = write(rows, (table, row) => table.put(row, row.id))
      remember(rows)
      own.add(rows)
      updateLock()
      try {
        await written
      } catch (error) {
        forget(rows)
        onError(error)
        return false
      }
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
      const others: string[] = []
      clears++
      isCleared = true
      own.clear()
      await scan((row, cursor) => {
        if (!saved.delete(`${row.id}`) && !row.damaged) others.push(row.rid)
        cursor.delete()
      })
      if (isCleared && !hasNewer) indexedDB.deleteDatabase(databaseName)
      onDrop(others, 'purged')
      updateLock()
    },
    async close() {
      isAway = true
      await adopting
      lifetime.abort()
      onDrop(ridsOf(forget(own.empty())), 'closed')
      updateLock()
    },
  }
}

/** Keeps events in IndexedDB, so that they outlive the page. The default in a browser. */
export const indexedDbStore = (): Store => ({ durable: true, open })
