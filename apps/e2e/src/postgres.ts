import { execFile, execFileSync, spawn, type SpawnOptions } from 'node:child_process'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from './port'

export interface PostgresServer {
  /** The superuser's URL, with the password. */
  url: string
  /** Stops it as a crash would, and starts it again on the same port and files once `meanwhile` has settled. */
  restart(meanwhile?: () => unknown): Promise<void>
  stop(): Promise<void>
}

const DEBIAN_VERSIONS = '/usr/lib/postgresql'
const PASSWORD = 'test-password'

/** Debian keeps the server's programs off `PATH`. */
function findProgram(name: string): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []
  const newestFirst = versions.sort((a, b) => Number(b) - Number(a))
  return newestFirst.map((version) => join(DEBIAN_VERSIONS, version, 'bin', name)).find(existsSync) ?? name
}

/** PostgreSQL refuses to run as root, so root runs it as the user that its package made. */
function findOwner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}

/** Resolves, once the server takes connections, to the way to stop it. */
async function launch(args: string[], options: SpawnOptions): Promise<() => Promise<void>> {
  const server = spawn(findProgram('postgres'), args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = new Promise((resolve) => server.on('exit', resolve))
  // An immediate shutdown. Unlike SIGKILL it also ends the server's children.
  const quit = (): boolean => server.kill('SIGQUIT')
  process.once('exit', quit)
  await new Promise<void>((resolve, reject) => {
    let log = ''
    server.stderr.on('data', function read(chunk) {
      log += chunk
      if (!log.includes('ready to accept connections')) return
      server.stderr.off('data', read).resume()
      resolve()
    })
    server.on('error', reject)
    void exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)))
  })
  return async () => {
    process.off('exit', quit)
    quit()
    await exited
  }
}

/** A PostgreSQL server of its own, on a free loopback port and in a temporary folder. */
export async function startPostgres(settings: Record<string, string> = {}): Promise<PostgresServer> {
  const owner = findOwner()
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'))
  const options = { ...owner, cwd: folder }
  if (owner) chownSync(folder, owner.uid, owner.gid)
  writeFileSync(join(folder, 'password'), PASSWORD, { mode: 0o644 })

  const cluster = '-D data -U postgres -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync'
  await promisify(execFile)(findProgram('initdb'), cluster.split(' '), options).catch((cause) => {
    rmSync(folder, { recursive: true })
    throw new Error('initdb failed. Is PostgreSQL installed?', { cause })
  })

  const port = await freePort()
  const all = { listen_addresses: '127.0.0.1', port, unix_socket_directories: '', ...settings }
  const args = ['-D', 'data', ...Object.entries(all).map(([name, value]) => `--${name}=${value}`)]
  let quit = await launch(args, options)
  return {
    url: `postgres://postgres:${PASSWORD}@127.0.0.1:${port}/postgres`,
    async restart(meanwhile) {
      await quit()
      try {
        await meanwhile?.()
      } finally {
        quit = await launch(args, options)
      }
    },
    async stop() {
      await quit()
      rmSync(folder, { recursive: true })
    },
  }
}
