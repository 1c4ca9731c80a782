import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { QueueRecord } from '../src'

/** How another process makes a store from its built package, which it resolves from `cwd`. */
export interface BuiltStore {
  package: string
  factory: string
  options: object
  cwd: string
}

function start(store: BuiltStore, queue: string, script: string) {
  const source = `
    import { ${store.factory} as create } from '${store.package}'
    const bounds = { maxQueued: 1e6, maxQueuedBytes: 1e9, onDrop() {}, onError(error) { throw error } }
    const queue = create(${JSON.stringify(store.options)}).open(${JSON.stringify(queue)}, bounds)
    ${script}`
  return spawn(process.execPath, ['--input-type=module', '-e', source], {
    cwd: store.cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 25_000,
  })
}

/** Runs a script that has an open `queue`, and resolves to the exit code. */
export const runInChild = async (store: BuiltStore, queue: string, script: string): Promise<unknown> =>
  (await once(start(store, queue, script), 'exit'))[0]

/** Has another process claim `records` and hold them for `time`, so that only a renewed lease protects them. */
export async function holdInChild(store: BuiltStore, queue: string, records: QueueRecord[], time: number) {
  const child = start(
    store,
    queue,
    `await queue.add(${JSON.stringify(records)})
     await queue.claim(${records.length})
     setInterval(() => console.log('holding'), ${time})`,
  )
  const exited = once(child, 'exit')
  await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error('The holder failed'))),
  ])
  return async () => {
    child.kill('SIGKILL')
    await exited
  }
}
