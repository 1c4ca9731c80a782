// This file stays beside worker.ts: bundlers find the worker by the relative address below.
import type { Reply, Request } from './protocol'

/** A worker, the same in a browser and in Node. */
export interface Thread {
  post(request: Request): void
  /** Whether it keeps a Node process alive. */
  setBusy(busy: boolean): void
  stop(): void
}

export interface ThreadEvents {
  reply(replies: Reply[]): void
  crash(reason: string): void
}

/** A server's bundler moves this file away from its package, which the app's own folder may still have. */
function findWorker(): string {
  const { createRequire } = process.getBuiltinModule('node:module')
  const here = typeof __filename === 'string' ? __filename : import.meta.url
  for (const from of [here, `${process.cwd()}/`]) {
    try {
      return createRequire(from).resolve('@x/live/worker')
    } catch {
      // The error below says what to do.
    }
  }
  throw new Error(
    "its worker was not found. Keep @x/live out of the server's bundle, in Next.js with " +
      "`serverExternalPackages: ['@x/live']`, or set `workerUrl`",
  )
}

function nodeThread(events: ThreadEvents, workerUrl?: string | URL): Thread {
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  // Flags of the app, such as --input-type or a loader, would break or slow the worker.
  const worker = new Worker(workerUrl ?? findWorker(), {
    execArgv: [],
    env: {},
  })
  worker.on('message', events.reply).on('error', (error) => events.crash(String(error)))
  return {
    post: (request) => worker.postMessage(request),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  }
}

function webThread(events: ThreadEvents, workerUrl?: string | URL): Thread {
  const worker = workerUrl
    ? new Worker(workerUrl, { type: 'module' })
    : new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
  worker.onmessage = (event: MessageEvent<Reply[]>) => events.reply(event.data)
  worker.onerror = (event) => {
    event.preventDefault()
    events.crash(event.message ?? 'its worker did not load: check `workerUrl` and the CSP')
  }
  return { post: (request) => worker.postMessage(request), setBusy() {}, stop: () => worker.terminate() }
}

export const startThread = (events: ThreadEvents, workerUrl?: string | URL): Thread =>
  (typeof globalThis.process?.getBuiltinModule === 'function' ? nodeThread : webThread)(events, workerUrl)
