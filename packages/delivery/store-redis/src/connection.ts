import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { startTimer } from '@x/core/kit'
import { Redis } from 'ioredis'
import { SCRIPTS, type Script } from './scripts'

/** A connection that is made on demand. Calls run in the order that they were made. */
export interface Connection {
  run<Reply = void>(script: Script, args?: (string | number)[]): Promise<Reply>
  /** Resolves to the number of replicas that have this connection's writes, at `count` or after `timeout`. */
  waitForReplicas(count: number, timeout: number): Promise<number>
  /** An error that names the server. */
  describe(reason: string): Error
  close(): Promise<void>
}

export interface Server {
  url: string
  tls?: ConnectionOptions
  timeout: number
}

/**
 * After a failure, calls fail at once for a while, so that an outage does not slow each event. A connection that is
 * refused costs little, so it is tried again soon: a `close()` just after Redis has returned must find it.
 */
const MAX_COOL_DOWN = 1000
const COOL_DOWN_BY_TIME_SPENT = 3

/** What a server says once it has become a replica. It keeps its connections, and only a new one finds the primary. */
const DEMOTED = /\b(READONLY|MASTERDOWN|UNBLOCKED)\b|WAIT cannot be used with replica/

interface Link {
  client: Redis
  /** By `performance.now()`. */
  openedAt: number
  /** Rejects the calls that wait on it. */
  waiting: Set<(error: Error) => void>
}

/** Node sends the host's name (SNI) only if it is told to, and an IP address is no name. */
function tlsOptions({ url, tls }: Server): ConnectionOptions | undefined {
  const { protocol, hostname } = new URL(url)
  if (protocol !== 'rediss:') return undefined
  const isAddress = hostname.startsWith('[') || isIP(hostname) !== 0
  return { ...tls, servername: tls?.servername ?? (isAddress ? undefined : hostname) }
}

/** A server that has answered, if only that it is a replica or that the password is wrong, is not asked again so soon. */
const coolDownOf = ({ client, openedAt }: Link): number =>
  client.stream?.bytesRead
    ? MAX_COOL_DOWN
    : Math.min(MAX_COOL_DOWN, (performance.now() - openedAt) * COOL_DOWN_BY_TIME_SPENT)

function hasReadableCredentials(url: string): boolean {
  const { username, password } = new URL(url)
  try {
    return !!decodeURIComponent(`${username}:${password}`)
  } catch {
    return false
  }
}

export function connect(server: Server, keys: string[]): Connection {
  const { url, timeout } = server
  const calls = new Set<Promise<unknown>>()
  let link: Link | undefined
  let failure: { error: Error; until: number } | undefined
  let isClosed = false

  /** A new error, because those of the client carry the command, with its password or its events. */
  const describe = (reason: string): Error => new Error(`store-redis: ${reason} (${new URL(url).host})`)

  function drop(broken: Link, reason: string): void {
    if (link !== broken) return
    link = undefined
    const error = describe(reason)
    // Servers close idle connections, which is no failure.
    if (broken.waiting.size) failure = { error, until: performance.now() + coolDownOf(broken) }
    for (const reject of broken.waiting) reject(error)
    broken.client.stream?.destroy()
    broken.client.disconnect()
  }

  function open(): Link {
    // The client's own reconnection is off: its timers would keep the process alive, and it would resend stale calls.
    const client = new Redis(url, {
      protocol: 2,
      retryStrategy: null,
      connectTimeout: 0,
      disconnectTimeout: 0,
      tls: tlsOptions(server),
    })
    const opened = { client, openedAt: performance.now(), waiting: new Set<(error: Error) => void>() }
    for (const { name, lua } of SCRIPTS)
      client.defineCommand(`queue:${name}`, { numberOfKeys: keys.length, lua })
    // A waiting call's timer keeps the process alive, so the socket never has to.
    client.on('connect', () => client.stream.unref())
    client.on('error', (error: NodeJS.ErrnoException) => drop(opened, error.message || `${error.code}`))
    client.on('close', () => drop(opened, 'the connection was closed'))
    return opened
  }

  function send<Reply>(command: (client: Redis) => Promise<Reply>): Promise<Reply> {
    if (isClosed) return Promise.reject(describe('the queue is closed'))
    if (failure && performance.now() < failure.until) return Promise.reject(failure.error)
    if (!link && !hasReadableCredentials(url))
      return Promise.reject(
        describe('a "%" in the user or password of "url" must be percent-encoded, as "%25"'),
      )
    const current = (link ??= open())
    const cancel = startTimer(() => drop(current, `no reply in ${timeout} ms`), timeout)
    let giveUp!: (error: Error) => void
    const call = new Promise<Reply>((resolve, reject) => {
      current.waiting.add((giveUp = reject))
      command(current.client).then(resolve, ({ message }: Error) => {
        if (DEMOTED.test(message)) drop(current, 'the server is a replica now, and takes no writes')
        reject(describe(message))
      })
    }).finally(() => {
      cancel()
      current.waiting.delete(giveUp)
      calls.delete(call)
    })
    calls.add(call)
    return call
  }

  return {
    describe,
    run: <Reply>(script: Script, args: (string | number)[] = []) =>
      send((client) => {
        const command = Reflect.get(client, `queue:${script}`) as (...args: unknown[]) => Promise<Reply>
        return command.call(client, keys, args)
      }),
    waitForReplicas: (count, limit) => send((client) => client.wait(count, limit)),
    async close() {
      await Promise.allSettled(calls)
      isClosed = true
      if (link) drop(link, 'the queue is closed')
    },
  }
}
