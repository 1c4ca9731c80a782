// The ready server, in a process of its own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export const SERVER_KEY = 'a-trusted-key-for-tests'

export interface CollectorProcess {
  url: string
  adminUrl: string
  /** All that it has printed so far. */
  output(): string
  /** The value of the metric with this name and labels, or 0. */
  metric(name: string): Promise<number>
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

const START = fileURLToPath(new URL('../../../collector/start.js', import.meta.url))

/** Rejects with what the server has printed if it exits instead of listening. */
export async function startCollector(variables: Record<string, string>): Promise<CollectorProcess> {
  const child = spawn(process.execPath, [START], {
    env: { PATH: process.env.PATH, PORT: '0', ADMIN_PORT: '0', SERVER_KEY, ...variables },
  })
  const orphan = (): boolean => child.kill('SIGKILL')
  process.once('exit', orphan)
  const closed = once(child, 'close').finally(() => process.off('exit', orphan))
  let output = ''
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk).includes('See its row') && resolve())
    void closed.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)))
  })
  const adminUrl = /(\S+)\/metrics/.exec(output)![1]!
  return {
    url: /listening on (\S+)/.exec(output)![1]!,
    adminUrl,
    output: () => output,
    async metric(name) {
      const lines = (await (await fetch(`${adminUrl}/metrics`)).text()).split('\n')
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0)
    },
    async stop(signal = 'SIGKILL') {
      child.kill(signal)
      return (await closed)[0] as number | null
    },
  }
}
