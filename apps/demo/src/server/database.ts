import { once } from 'node:events'
import { MessageChannel, Worker } from 'node:worker_threads'

interface Answer {
  rows: unknown[]
  error?: { message: string; code?: string }
}

export interface Database {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
  close(): Promise<unknown>
}

/** Starts PGlite in a worker, and returns a client for it. */
export function startDatabase(): Database {
  const worker = new Worker(new URL('database-worker.js', import.meta.url), { execArgv: [] })
  const crashed = new AbortController()
  worker.on('error', (error) => crashed.abort(error))

  return {
    async query(text, values) {
      const { port1: port, port2: replyPort } = new MessageChannel()
      try {
        worker.postMessage({ text, values, replyPort }, [replyPort])
        const [{ rows, error }] = (await once(port, 'message', { signal: crashed.signal })) as [Answer]
        if (error) throw Object.assign(new Error(error.message), { code: error.code })
        return { rows }
      } catch (error) {
        throw crashed.signal.reason ?? error
      } finally {
        port.close()
      }
    },
    close: () => worker.terminate(),
  }
}
