import { Redis } from 'ioredis'
import { SCRIPTS, type Script } from './scripts'

/** A connection that is made on demand. Scripts run in the order that they were sent. */
export interface Connection {
  run<Reply = void>(script: Script, args?: (string | number)[]): Promise<Reply>
  close(): Promise<void>
}

/** After a failure, calls fail at once for this long, so that an outage does not slow each event. */
const COOL_DOWN = 1000

interface Link {
  client: Redis
  /** Rejects the calls that wait on it. */
  waiting: Set<(error: Error) => void>
}

export function connect(url: string, keys: string[], timeout: number): Connection {
  const calls = new Set<Promise<unknown>>()
  let link: Link | undefined
  let failure: { error: Error; until: number } | undefined

  /** A new error, because those of the client carry the command, with its password or its events. */
  const describe = (reason: string): Error => new Error(`store-redis: ${reason} (${new URL(url).host})`)

  function drop(broken: Link, reason: string): void {
    if (link !== broken) return
    link = undefined
    const error = describe(reason)
    // Servers close idle connections, which is no failure.
    if (broken.waiting.size) failure = { error, until: performance.now() + COOL_DOWN }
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
    })
    const opened = { client, waiting: new Set<(error: Error) => void>() }
    for (const { name, lua } of SCRIPTS)
      client.defineCommand(`queue:${name}`, { numberOfKeys: keys.length, lua })
    // A waiting call's timer keeps the process alive, so the socket never has to.
    client.on('connect', () => client.stream.unref())
    client.on('error', (error: NodeJS.ErrnoException) => drop(opened, error.message || `${error.code}`))
    client.on('close', () => drop(opened, 'the connection was closed'))
    return opened
  }

  function send<Reply>(script: Script, args: (string | number)[]): Promise<Reply> {
    if (failure && performance.now() < failure.until) return Promise.reject(failure.error)
    const current = (link ??= open())
    const command = Reflect.get(current.client, `queue:${script}`) as (...args: unknown[]) => Promise<Reply>
    const timer = setTimeout(() => drop(current, `no reply in ${timeout} ms`), timeout)
    let giveUp!: (error: Error) => void
    return new Promise<Reply>((resolve, reject) => {
      current.waiting.add((giveUp = reject))
      command
        .call(current.client, keys, args)
        .then(resolve, (error: Error) => reject(describe(error.message)))
    }).finally(() => {
      clearTimeout(timer)
      current.waiting.delete(giveUp)
    })
  }

  return {
    run<Reply>(script: Script, args: (string | number)[] = []) {
      const call = send<Reply>(script, args)
      const forget = (): boolean => calls.delete(call)
      calls.add(call)
      call.then(forget, forget)
      return call
    },
    async close() {
      await Promise.allSettled(calls)
      if (link) drop(link, 'the queue is closed')
      failure = { error: describe('the queue is closed'), until: Infinity }
    },
  }
}
