const TABLE = 'records'

/** Safari has been known never to answer `open`. */
const OPEN_TIMEOUT = 3000

/** Runs `work` in a transaction on the database's one table, and resolves once that has committed. */
export type Transact = (work: (table: IDBObjectStore) => void) => Promise<unknown>

/**
 * Opens the database on first use and again after it was lost, and closes it when `signal` aborts. While there is
 * none and `mayCreate` says no, work is skipped.
 */
export function database(name: string, signal: AbortSignal, mayCreate: () => boolean): Transact {
  let connection: Promise<IDBDatabase | void> | undefined

  const connect = (): Promise<IDBDatabase | void> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(name)
      const timer = setTimeout(reject, OPEN_TIMEOUT, 'timeout')
      request.onupgradeneeded = () => {
        if (mayCreate()) return request.result.createObjectStore(TABLE)
        request.transaction!.abort()
        connection = undefined
        resolve()
      }
      request.onerror = (event) => {
        // Firefox would pass it on to `window.onerror`.
        event.preventDefault()
        clearTimeout(timer)
        reject(request.error)
      }
      request.onsuccess = () => {
        const opened = request.result
        clearTimeout(timer)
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

  return async (work) => {
    const opened = await (connection ??= connect())
    if (!opened) return
    const transaction = opened.transaction(TABLE, 'readwrite')
    work(transaction.objectStore(TABLE))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error)
    })
  }
}
