// One IndexedDB database with one table.
import { Alarm } from '../environment'

const TABLE = 'records'

/** Safari has been known never to answer `open`. */
const OPEN_TIMEOUT = 3000

/** After a failure to open, calls fail at once for this long, and then it is tried again. */
const REOPEN_DELAY = 10_000

/** Runs `work` in a transaction on the database's one table, and resolves once that has committed. */
export type Transact = (mode: IDBTransactionMode, work: (table: IDBObjectStore) => void) => Promise<unknown>

/**
 * Opens the database on first use and again after it was lost, and closes it when `signal` aborts. While there is
 * none and `mayCreate` says no, work is skipped.
 */
export function database(name: string, signal: AbortSignal, mayCreate: () => boolean): Transact {
  let connection: Promise<IDBDatabase | void> | undefined

  const reopening = new Alarm(() => (connection = undefined))
  signal.addEventListener('abort', () => reopening.clear())

  const connect = (): Promise<IDBDatabase | void> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(name)
      const timeout = new Alarm(() => reject('timeout'))
      timeout.set(OPEN_TIMEOUT)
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
        // An open connection would block whoever upgrades or deletes the database.
        opened.onversionchange =
          opened.onclose =
          signal.onabort =
            () => {
              opened.close()
              connection = undefined
            }
        // Also after the timeout, which a busy page can cause.
        connection = Promise.resolve(opened)
        resolve(opened)
      }
    })

  function giveUp(error: unknown): never {
    if (!signal.aborted) reopening.set(REOPEN_DELAY)
    throw error
  }

  return async (mode, work) => {
    const opened = await (connection ??= connect().catch(giveUp))
    if (!opened) return
    const transaction = opened.transaction(TABLE, mode)
    work(transaction.objectStore(TABLE))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error)
    })
  }
}
