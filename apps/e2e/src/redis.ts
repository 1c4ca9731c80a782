import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort } from './port'

export interface RedisServer {
  url: string
  /** Kills it, and starts it again on the same port and files once `meanwhile` has settled. */
  restart(meanwhile: () => unknown): Promise<void>
  /** Keeps it from answering until `meanwhile` has settled. */
  freeze(meanwhile: () => unknown): Promise<void>
  stop(): Promise<void>
}

async function launch(
  args: string[],
): Promise<{ signal(name: NodeJS.Signals): void; kill(): Promise<void> }> {
  const server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = new Promise((resolve) => server.on('exit', resolve))
  const orphan = (): boolean => server.kill('SIGKILL')
  process.once('exit', orphan)
  let log = ''
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (chunk) => /ready to accept/i.test((log += chunk)) && resolve())
    server.on('error', (cause) => reject(new Error('redis-server is not on PATH: install it', { cause })))
    void exited.then(() => reject(new Error(`redis-server did not start:\n${log}`)))
  })
  return {
    signal: (name) => void server.kill(name),
    async kill() {
      process.off('exit', orphan)
      server.kill('SIGKILL')
      await exited
    },
  }
}

/** A `redis-server` of its own, on a free loopback port and in a temporary folder. */
export async function startRedis(settings: string[] = []): Promise<RedisServer> {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'redis-'))]
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', folder, '--save', '', ...settings]
  let server = await launch(args)
  return {
    url: `redis://127.0.0.1:${port}`,
    async restart(meanwhile) {
      await server.kill()
      await meanwhile()
      server = await launch(args)
    },
    async freeze(meanwhile) {
      server.signal('SIGSTOP')
      await meanwhile()
      server.signal('SIGCONT')
    },
    async stop() {
      await server.kill()
      rmSync(folder, { recursive: true })
    },
  }
}
