// One IndexedDB database with one table.
import { within } from '@x/core/kit'
import { Alarm } from '../environment'

const TABLE = 'records'

/** Safari has been known never to answer `open`. */
const ANSWER_TIMEOUT = 3000

/** After a failure to open, calls fail at once for this long, and then it is tried again. */
const REOPEN_DELAY = 10_000

/** Runs `work` in a transaction on the database's one table, and resolves once that has committed. */
export type Transact = (mode: IDBTransactionMode, work: (table: IDBObjectStore) => void) => Promise<unknown>

export interface Database {
  transact: Transact
  /** Deletes the database. Work that is asked for afterwards goes to a new one. */
  remove(): Promise<unknown>
}

interface Needs {
  /** Closes the database. */
  signal: AbortSignal
  /** While there is no database and this says no, work is skipped. */
  mayCreate(): boolean
  /** No transaction starts before this has resolved. The database opens meanwhile. */
  ready: Promise<unknown>
}

/** Resolves once the database is gone, or waits only for another script to close it. */
function deleteDatabase(name: string): Promise<unknown> {
  const request = indexedDB.deleteDatabase(name)
  const answered = new Promise((resolve, reject) => {
    request.onsuccess = request.onblocked = resolve
    request.onerror = () => reject(request.error)
  })
  return within(answered, ANSWER_TIMEOUT, { background: true })
}

/** Opens the database on first use, and again after it was lost. */
export function database(name: string, { signal, mayCreate, ready }: Needs): Database {
  let connection: Promise<IDBDatabase | void> | undefined

  const reopening = new Alarm(() => (connection = undefined))
  signal.addEventListener('abort', () => reopening.clear())

  const connect = (): Promise<IDBDatabase | void> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(name)
      const timeout = new Alarm(() => reject('timeout'))
      timeout.set(ANSWER_TIMEOUT)
      request.onupgradeneeded = () => {
        if (mayCreate()) return request.result.createObjectStore(TABLE)
        request.transaction!.abort()
        connection = undefined
        resolve()
      }
      request.onerror = (event) => {
        // Firefox would pass it on to `window.onerror`.
        event.preventDefault()
        timeout.clear()
        reject(request.error)
      }
      request.onsuccess = () => {
        const opened = request.result
        timeout.clear()
        reopening.clear()
        // A script that opens a missing database only to look at it leaves one without a table.
        if (!opened.objectStoreNames.length) {
          opened.close()
          return resolve(deleteDatabase(name).then(connect))
        }
        // Also after the timeout, which a busy page can cause.
        const current = (connection = Promise.resolve(opened))
        // An open connection would block whoever upgrades or deletes the database.
        opened.onversionchange =
          opened.onclose =
          signal.onabort =
            () => {
              opened.close()
              if (connection === current) connection = undefined
            }
        resolve(opened)
      }
    })

  function giveUp(error: unknown): never {
    if (!signal.aborted) reopening.set(REOPEN_DELAY)
    throw error
  }

  const transact: Transact = async (mode, work) => {
    const [opened] = await Promise.all([(connection ??= connect().catch(giveUp)), ready])
    if (!opened) return
    const transaction = opened.transaction(TABLE, mode)
    work(transaction.objectStore(TABLE))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error)
    })
  }

  function remove(): Promise<unknown> {
    // The connection closes itself when it hears of the deletion.
    connection = undefined
    return deleteDatabase(name)
  }

  return { transact, remove }
}
