// The entry of the worker, in a browser and in Node.
import { VISITOR, type Job, type Reply, type Request } from './protocol'
import { createEngine } from './sandbox/engine'

/** How long a reply may wait for others to go with it. */
const MAX_DELAY = 5

const nodePort = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort
const post = (replies: Reply[]): void => (nodePort ?? self).postMessage(replies)

let run: ((job: Job) => Reply) | undefined
let user = ''
let owner = VISITOR
let unsent: Int32Array | undefined

const hasPassedLimit = (reply: Reply): boolean => typeof reply !== 'string' && !!reply.failure?.limit

function runAsItsUser(engine: (job: Job) => Reply, job: Job, usualUser: string): Reply {
  const [, , itsUser = usualUser, itsOwner = VISITOR] = job
  if (itsUser !== user) engine(['user', (user = itsUser)])
  if (itsOwner !== owner) {
    const reply = engine(['owner', itsOwner])
    // The job must not run on the previous owner's signals.
    if (typeof reply !== 'string' && reply.failure) return reply
    owner = itsOwner
  }
  return engine(job)
}

function runJobs(jobs: Job[], usualUser: string): void {
  const replies: Reply[] = []
  let since = performance.now()
  for (const job of jobs) {
    if (!run) return
    const reply = runAsItsUser(run, job, usualUser)
    if (hasPassedLimit(reply)) run = undefined
    replies.push(reply)
    // Should this thread get stuck, the page must know on which job: by the shared count, or else by a reply to each.
    const now = performance.now()
    if (!unsent || !run || job === jobs.at(-1) || now - since > MAX_DELAY) {
      post(replies.splice(0))
      since = now
    }
    if (unsent) Atomics.store(unsent, 0, replies.length)
  }
}

function receive(request: Request): void {
  if ('jobs' in request) return runJobs(request.jobs, request.user)
  unsent = request.unsent
  createEngine(request).then(
    (engine) => {
      run = engine
      post([''])
    },
    (error) => post([{ output: '', effects: [], failure: { message: String(error) } }]),
  )
}

if (nodePort) nodePort.on('message', receive)
else globalThis.addEventListener?.('message', (event: MessageEvent<Request>) => receive(event.data))
