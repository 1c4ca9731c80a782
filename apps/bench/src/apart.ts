// Runs a module in a process of its own, where no other's garbage or type feedback can slow it down.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/** A module elsewhere. It takes one call at a time, and arguments and results travel as JSON. */
export interface Remote {
  call<Result>(exported: string, ...args: unknown[]): Promise<Result>
  close(): unknown
}

export function apart(module: URL): Remote {
  const child = fork(fileURLToPath(new URL('apart-process.ts', import.meta.url)), [module.href], {
    execArgv: ['--expose-gc', '--import', import.meta.resolve('tsx')],
  })
  const exited = once(child, 'exit')
  return {
    async call<Result>(exported: string, ...args: unknown[]) {
      child.send({ exported, args })
      const [answer] = await Promise.race([once(child, 'message'), exited.then(() => [])])
      if (!answer) throw new Error(`The process of ${module.pathname} has exited`)
      return (answer as { result: Result }).result
    },
    close() {
      if (child.connected) child.disconnect()
      return exited
    },
  }
}
