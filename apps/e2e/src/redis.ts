import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from './port'

export interface RedisServer {
  url: string
  /** Kills it, and starts it again on the same port and files once `meanwhile` has settled. */
  restart(meanwhile: () => unknown): Promise<void>
  /** Keeps it from answering until `meanwhile` has settled. */
  freeze(meanwhile: () => unknown): Promise<void>
  stop(): Promise<void>
}

export interface RedisPair {
  /** New connections go to the primary and open ones stay where they are, as when a host name is moved. */
  url: string
  /** Redis's own `FAILOVER`: the replica catches up, and the two swap roles. */
  failOver(): Promise<void>
  /** Makes the replica the primary, while the old one goes on taking writes until `meanwhile` has settled. */
  splitAndFailOver(meanwhile: () => unknown): Promise<void>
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

const portOf = ({ url }: RedisServer): string => new URL(url).port

const command = async (server: RedisServer, ...words: string[]): Promise<string> =>
  (await promisify(execFile)('redis-cli', ['-h', '127.0.0.1', '-p', portOf(server), ...words])).stdout

async function untilReplicating(primary: RedisServer, replica: RedisServer): Promise<void> {
  const shows = async (server: RedisServer, text: string): Promise<boolean> =>
    (await command(server, 'INFO', 'replication')).includes(text)
  while (!(await shows(replica, 'master_link_status:up')) || !(await shows(primary, 'state=online')))
    await sleep(20)
}

/** A primary and its replica behind one address. */
export async function startRedisPair(): Promise<RedisPair> {
  const settings = ['--repl-diskless-sync', 'no']
  let [primary, replica] = await Promise.all([startRedis(settings), startRedis(settings)])
  const sockets = new Set<Socket>()
  const front = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: Number(portOf(primary)), host: '127.0.0.1', noDelay: true })
    client.pipe(upstream).pipe(client)
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on('error', () => [client, upstream].forEach((each) => each.destroy()))
      socket.on('close', () => sockets.delete(socket))
    }
  })
  await once(front.listen(0, '127.0.0.1'), 'listening')

  async function follow(): Promise<void> {
    await command(replica, 'REPLICAOF', '127.0.0.1', portOf(primary))
    await untilReplicating(primary, replica)
  }

  await follow()
  return {
    url: `redis://127.0.0.1:${(front.address() as AddressInfo).port}`,
    async failOver() {
      const reply = await command(primary, 'FAILOVER')
      if (reply.trim() !== 'OK') throw new Error(`Redis did not fail over: ${reply}`)
      await untilReplicating(replica, primary)
      ;[primary, replica] = [replica, primary]
    },
    async splitAndFailOver(meanwhile) {
      await command(replica, 'REPLICAOF', 'NO', 'ONE')
      await meanwhile()
      ;[primary, replica] = [replica, primary]
      await follow()
    },
    async stop() {
      front.close()
      for (const socket of sockets) socket.destroy()
      await Promise.all([primary.stop(), replica.stop()])
    },
  }
}
