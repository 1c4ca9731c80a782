// Each row has one owner, and the page that holds the Web Lock of that name is the only one to send it. That page
// also keeps the row in memory, because a page that is closing has no time to read. The first page to find a lock
// free takes it, and with it the rows: nothing is rewritten, so a long backlog holds up neither sending nor new events.
import { watchPage } from '../environment'
import { partition, ridsOf } from '../records'
import type { Queue, QueueOptions, QueueRecord, Store } from '../types/store'
import { database, type Database } from './database'
import { Locks } from './locks'
import { memoryQueue, type MemoryQueue } from './memory'
import { eraseRows, FORMAT, isNewer, isSound, readRows, writeRows, type Row } from './rows'

/** How many rows are read at a time. Sending starts after the first read. */
const READ_SIZE = 500

const isInherited = ({ inherited }: Row): unknown => inherited

class IndexedDbQueue implements Queue {
  readonly #name: string
  readonly #options: QueueOptions
  readonly #lifetime = new AbortController()
  readonly #database: Database
  readonly #locks = new Locks()
  /** The rows that this page answers for. */
  readonly #rows: MemoryQueue<Row>
  /** The keys of those that are, or are about to be, in the database. */
  readonly #saved = new Set<string>()
  /** Those that the database failed to take. They are tried again at each look. */
  readonly #unsaved = new Set<Row>()
  #owner = ''
  #sequence = 0
  #adoptedCount = 0
  #clearCount = 0
  #adopting: Promise<void> = Promise.resolve()
  #isAdopting = false
  /** From a `clear` to the next `add`, the visitor's browser is to have no database at all. */
  #isCleared = false
  #isAway = false

  constructor(name: string, options: QueueOptions) {
    this.#name = name
    this.#options = options
    this.#database = database(`@x/delivery:${name}`, {
      signal: this.#lifetime.signal,
      mayCreate: () => !this.#isCleared,
      ready: this.#locks.ready,
    })
    this.#rows = memoryQueue(options, (rows) => void this.#erase(rows))
    watchPage((isAway) => {
      this.#isAway = isAway
      // Other pages may have sent its saved rows meanwhile. Those that are left will be adopted again.
      if (!isAway) this.#rows.add(this.#forget(this.#rows.take()))
      this.#releaseIfIdle()
    }, this.#lifetime.signal)
  }

  async add(records: QueueRecord[]): Promise<void | false> {
    this.#isCleared = false
    const owner = this.#holdOwner()
    const rows = records.map((record): Row => ({
      ...record,
      v: FORMAT,
      id: [record.ts, this.#sequence++, owner],
      owner,
    }))
    const saving = this.#save(rows)
    this.#rows.add(rows)
    this.#releaseIfIdle()
    if (!(await saving)) return false
    await this.#saveAgain()
  }

  claim(count: number, { ownOnly }: { ownOnly?: boolean } = {}): Row[] | Promise<Row[]> {
    if (ownOnly) {
      const [inherited, own] = partition(this.#rows.take(), isInherited)
      this.#rows.add(own)
      const rows = this.#rows.claim(count)
      this.#rows.putBack(inherited)
      return rows
    }
    const rows = this.#rows.claim(count)
    return rows.length ? rows : this.#adopt().then(() => this.#rows.claim(count))
  }

  ack(rows: QueueRecord[]): Promise<void> {
    this.#rows.ack(rows as Row[])
    return this.#erase(rows as Row[])
  }

  async size(): Promise<number> {
    const before = this.#rows.size() - this.#adoptedCount
    await Promise.all([this.#adopt(), this.#saveAgain()])
    return before + this.#adoptedCount
  }

  async clear(): Promise<void> {
    this.#clearCount++
    this.#isCleared = true
    this.#unsaved.clear()
    const own = this.#rows.empty()
    this.#options.onDrop(ridsOf(own), 'purged')
    const [newer, erased] = partition(await eraseRows(this.#database.transact), isNewer)
    const removing = this.#isCleared && !newer.length ? this.#database.remove() : undefined
    this.#options.onDrop(ridsOf(this.#forget(erased).filter(({ damaged }) => !damaged)), 'purged')
    this.#forget(own)
    this.#releaseIfIdle()
    await removing?.catch(this.#options.onError)
  }

  async close(): Promise<void> {
    await this.#saveAgain()
    this.#isAway = true
    await this.#adopting
    this.#lifetime.abort()
    this.#options.onDrop(ridsOf(this.#forget(this.#rows.empty())), 'closed')
    this.#releaseIfIdle()
  }

  /** The lock is asked for before the write, so that no row looks abandoned. A released name is not used again. */
  #holdOwner(): string {
    if (!this.#locks.has(this.#owner)) {
      this.#owner = `${this.#name}:${Math.random()}`
      void this.#locks.tryHold(this.#owner)
    }
    return this.#owner
  }

  /** A lock keeps its page from being frozen or cached, so it is held only while it is needed. */
  #releaseIfIdle(): void {
    const isNeeded = this.#rows.size() || this.#saved.size || this.#isAdopting
    if (this.#isAway || !isNeeded) this.#locks.releaseAll()
  }

  async #save(rows: Row[]): Promise<boolean> {
    const clearCount = this.#clearCount
    this.#remember(rows)
    try {
      await writeRows(this.#database.transact, rows, (table, row) => table.put(row, row.id))
      return true
    } catch (error) {
      // Those that were sent or purged meanwhile are not to be saved later.
      const isWanted = (row: Row): boolean =>
        this.#saved.delete(`${row.id}`) && clearCount === this.#clearCount
      for (const row of rows) if (isWanted(row)) this.#unsaved.add(row)
      this.#options.onError(error)
      return false
    }
  }

  async #saveAgain(): Promise<void> {
    const rows = [...this.#unsaved]
    this.#unsaved.clear()
    if (rows.length) await this.#save(rows)
  }

  async #erase(rows: Row[]): Promise<void> {
    for (const row of rows) this.#unsaved.delete(row)
    await writeRows(this.#database.transact, rows, (table, { id }) => table.delete(id)).catch(
      this.#options.onError,
    )
    // A read that began before the deletion may yet show them, and must not take them for another page's.
    if (this.#isAdopting) await this.#adopting
    this.#forget(rows)
    // Again, because a save that was under way may have failed meanwhile.
    for (const row of rows) this.#unsaved.delete(row)
    this.#releaseIfIdle()
  }

  #remember(rows: Row[]): void {
    for (const { id } of rows) this.#saved.add(`${id}`)
  }

  /** Returns those of them that it did not know to be saved. */
  #forget(rows: Row[]): Row[] {
    return rows.filter(({ id }) => !this.#saved.delete(`${id}`))
  }

  #adopt(): Promise<void> {
    return (this.#adopting = this.#adopting.then(async () => {
      this.#isAdopting = true
      await this.#adoptOrphans().catch(this.#options.onError)
      this.#isAdopting = false
      this.#releaseIfIdle()
    }))
  }

  async #adoptOrphans(): Promise<void> {
    const clearCount = this.#clearCount
    const isCalledOff = (): boolean => this.#isAway || clearCount !== this.#clearCount
    let after: IDBValidKey | undefined
    while (!isCalledOff()) {
      const rows = await readRows(this.#database.transact, READ_SIZE, after)
      const others = rows.filter((row) => !isNewer(row) && !row.damaged && !this.#saved.has(`${row.id}`))
      const owners = [...new Set(others.map(({ owner }) => `${owner}`))].filter(
        (owner) => !this.#locks.has(owner),
      )
      const taken = await Promise.all(owners.map((owner) => this.#locks.tryHold(owner)))
      // Until its lock was ours, another page may have sent a row. So the same rows are read again.
      if (taken.includes(true) || isCalledOff()) continue
      await this.#takeOver(others.filter(({ owner }) => this.#locks.has(`${owner}`)))
      if (rows.length < READ_SIZE) return
      after = rows.at(-1)!.id
    }
  }

  async #takeOver(rows: Row[]): Promise<void> {
    const [sound, damaged] = partition(rows, isSound)
    if (sound.length) {
      for (const row of sound) row.inherited = true
      this.#adoptedCount += sound.length
      this.#remember(sound)
      const [inherited, own] = partition(this.#rows.take(), isInherited)
      this.#rows.add([...inherited, ...sound, ...own])
      this.#options.onFound?.(sound)
    }
    if (!damaged.length) return
    await writeRows(this.#database.transact, damaged, (table, row) =>
      table.put({ ...row, damaged: true }, row.id),
    )
    this.#options.onDrop(
      damaged.map(({ rid }) => `${rid ?? ''}`),
      'damaged',
    )
  }
}

/** A plain object, so that an app can wrap a queue by spreading it. */
function open(name: string, options: QueueOptions): Queue {
  const queue = new IndexedDbQueue(name, options)
  return {
    add: (records) => queue.add(records),
    claim: (count, which) => queue.claim(count, which),
    ack: (records) => queue.ack(records),
    size: () => queue.size(),
    clear: () => queue.clear(),
    close: () => queue.close(),
  }
}

/** Keeps events in IndexedDB, so that they outlive the page. The default in a browser. */
export const indexedDbStore = (): Store => ({ durable: true, open })
