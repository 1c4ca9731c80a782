const TABLE = 'records'

/** Safari has been known never to answer `open`. */
const OPEN_TIMEOUT = 3000

/** An IndexedDB database of one table, opened on first use and again after it was lost. */
export interface Database {
  /** Runs `work` in a transaction, and resolves to its result once that has committed. */
  transact<Value>(work: (table: IDBObjectStore) => Value): Promise<Value>
  /** Visits each row in the order of the keys, in one transaction. */
  scan(visit: (cursor: IDBCursorWithValue) => void): Promise<unknown>
  /** Answers without creating it. */
  exists(): Promise<boolean>
  close(): Promise<void>
}

export function database(name: string): Database {
  let connection: Promise<IDBDatabase> | undefined

  const connect = (): Promise<IDBDatabase> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(name)
      const timer = setTimeout(reject, OPEN_TIMEOUT, 'IndexedDB did not open')
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE)
      request.onerror = () => reject(request.error)
      request.onsuccess = () => {
        const opened = request.result
        clearTimeout(timer)
        // An open connection would block whoever upgrades or deletes the database.
        opened.onversionchange = opened.onclose = () => {
          opened.close()
          connection = undefined
        }
        resolve(opened)
      }
    })

  async function transact<Value>(work: (table: IDBObjectStore) => Value): Promise<Value> {
    try {
      const transaction = (await (connection ??= connect())).transaction(TABLE, 'readwrite')
      const value = work(transaction.objectStore(TABLE))
      return await new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(value)
        transaction.onabort = () => reject(transaction.error)
      })
    } catch (error) {
      void close()
      throw error
    }
  }

  async function close(): Promise<void> {
    const closing = connection
    connection = undefined
    await closing?.then((opened) => opened.close()).catch(() => {})
  }

  return {
    transact,
    close,
    scan: (visit) =>
      transact((table) => {
        const request = table.openCursor()
        request.onsuccess = () => {
          if (!request.result) return
          visit(request.result)
          request.result.continue()
        }
      }),
    exists: async () =>
      !!connection || ((await indexedDB.databases?.())?.some((each) => each.name === name) ?? true),
  }
}
