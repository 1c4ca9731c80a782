// The queues of a process share one connection to a file, so that they notice its loss together.
import { setTimeout as sleep } from 'node:timers/promises'
import { useFile, type Access, type DatabaseFile, type Work } from './file'
import { isBusy } from './handle'

/** One queue's use of the file. Calls run in order, and wait for a lock without blocking the process. */
export interface Connection {
  run<Result>(access: Access, work: Work<Result>): Promise<Result>
  close(): Promise<void>
}

interface User {
  fsync: boolean
  onError(error: Error): void
}

interface Shared {
  file: DatabaseFile
  users: Set<User>
  lastCall: Promise<unknown>
}

/** How long a call waits for another process's lock. */
const LOCK_TIMEOUT = 3000

const sharedByPath = new Map<string, Shared>()

const describe = (path: string, message: string, options?: ErrorOptions): Error =>
  new Error(`store-sqlite: ${message} (${path})`, options)

function share(path: string): Shared {
  const users = new Set<User>()
  const wantsFsync = (): boolean => [...users].some(({ fsync }) => fsync)
  const warn = (message: string): void => users.forEach((user) => user.onError(describe(path, message)))
  const shared = { file: useFile(path, wantsFsync, warn), users, lastCall: Promise.resolve() }
  sharedByPath.set(path, shared)
  return shared
}

async function whenFree<Result>(path: string, task: () => Result, deadline: number): Promise<Result> {
  for (;;) {
    try {
      return task()
    } catch (cause) {
      if (!isBusy(cause) || performance.now() > deadline)
        throw describe(path, (cause as Error).message, { cause })
    }
    await sleep(1 + Math.random() * 4)
  }
}

export function connect(path: string, user: User): Connection {
  const shared = sharedByPath.get(path) ?? share(path)
  const { file, users } = shared
  users.add(user)

  function inTurn<Result>(task: () => Result): Promise<Result> {
    const deadline = performance.now() + LOCK_TIMEOUT
    const result = shared.lastCall.then(() => whenFree(path, task, deadline))
    shared.lastCall = result.catch(() => {})
    return result
  }

  function leave(): void {
    try {
      if (users.has(user) && users.size === 1) {
        sharedByPath.delete(path)
        file.close()
      }
    } finally {
      users.delete(user)
    }
  }

  return {
    run: (access, work) =>
      inTurn(() => {
        if (!users.has(user)) throw new Error('the queue is closed')
        return file.run(access, work)
      }),
    close: () => inTurn(leave),
  }
}
