// Runs a project's commands with their telemetry off.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

export interface Running {
  /** All that it has printed so far. */
  output(): string
  /** Resolves to the first match of `pattern` in its output. Rejects if it ends first. */
  printed(pattern: RegExp): Promise<RegExpExecArray>
  /** Resolves to its output. Rejects if it fails. */
  done(): Promise<string>
  signal(name: NodeJS.Signals): void
  /** Ends it, and all that it has started. */
  stop(): Promise<void>
}

const QUIET = { NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' }

/** Without the test runner's settings, which would put a framework in test mode. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle)|VITEST|NODE_(ENV|PATH))/.test(key),
  ),
)

export function start(cwd: string, [command, ...args]: string[], env: Record<string, string> = {}): Running {
  const child = spawn(command!, args, { cwd, env: { ...inherited, ...QUIET, ...env }, detached: true })
  let output = ''
  const streams = [child.stdout, child.stderr]
  for (const stream of streams) stream.setEncoding('utf8').on('data', (text) => (output += text))
  const ended = once(child, 'close').then(
    ([code]) => code as number | null,
    (error) => void (output += String(error)),
  )
  const failure = (): Error => new Error(`${command} ${args.join(' ')} ended:\n${output}`)

  return {
    output: () => output,
    printed: (pattern) =>
      new Promise((resolve, reject) => {
        const look = (): void => {
          const match = pattern.exec(output)
          if (match) resolve(match)
        }
        for (const stream of streams) stream.on('data', look)
        look()
        void ended.then(() => reject(failure()))
      }),
    async done() {
      if ((await ended) !== 0) throw failure()
      return output
    },
    signal: (name) => void child.kill(name),
    async stop() {
      try {
        process.kill(-child.pid!, 'SIGKILL')
      } catch {
        // It has ended by itself.
      }
      await ended
    },
  }
}

/** Starts a server, and waits until it prints its address. */
export async function startServer(...args: Parameters<typeof start>): Promise<Running & { url: string }> {
  const running = start(...args)
  const [, url] = await running.printed(/(http:\/\/127\.0\.0\.1:[1-9]\d*)\D/)
  return { ...running, url: url! }
}
