// The entry of the worker, in a browser and in Node.
import type { Job, Reply, Request } from './protocol'
import { createEngine } from './sandbox/engine'

const nodePort = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort
const reply = (message: Reply): void => (nodePort ?? self).postMessage(message)

let run: ((job: Job) => Reply) | undefined
let user = ''

function receive(request: Request): void {
  if (!('jobs' in request)) {
    createEngine(request).then(
      (engine) => {
        run = engine
        reply('')
      },
      (error) => reply({ output: '', effects: [], failure: { message: String(error) } }),
    )
    return
  }
  if (request.user !== user) run?.(['user', (user = request.user)])
  for (const job of request.jobs) {
    if (!run) return
    // A reply for each job tells the page which one is stuck, should this thread stop answering.
    const result = run(job)
    if (typeof result !== 'string' && result.failure?.limit) run = undefined
    reply(result)
  }
}

if (nodePort) nodePort.on('message', receive)
else globalThis.addEventListener?.('message', (event: MessageEvent<Request>) => receive(event.data))
