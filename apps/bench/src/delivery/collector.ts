import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/** What a collector has acknowledged since it was last asked. */
export interface Count {
  /** Distinct message ids. */
  events: number
  duplicates: number
  requests: number
  faults: number
}

/** A loopback collector for Segment's batches. It has a process of its own, so its work and heap are not ours. */
export interface Collector {
  url: string
  /** The share of requests to answer with a 5xx, a 429, a reset or a stall. */
  failWith(share: number): Promise<void>
  count(): Promise<Count>
  close(): void
}

export async function startCollector(): Promise<Collector> {
  const child = fork(fileURLToPath(new URL('collector-process.ts', import.meta.url)), {
    execArgv: ['--import', import.meta.resolve('tsx')],
  })
  const exited = once(child, 'exit').then(() => Promise.reject(new Error('The collector has exited')))
  const answer = async <Value>(): Promise<Value> =>
    (await Promise.race([once(child, 'message'), exited]))[0] as Value
  const ask = <Value>(question: object): Promise<Value> => (child.send(question), answer<Value>())
  return {
    url: await answer<string>(),
    failWith: (share) => ask({ share }),
    count: () => ask({}),
    close: () => child.disconnect(),
  }
}
