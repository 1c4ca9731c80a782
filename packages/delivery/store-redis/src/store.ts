import type { Store } from '@x/delivery'
import { connect } from './connection'
import { openQueue } from './queue'

/** The options of `redisStore()`. */
export interface RedisStoreOptions {
  /** Such as `redis://user:password@host:6379/0`, or `rediss://…` for TLS. */
  url: string
  /** What each key starts with. Default `analytics`. */
  prefix?: string
  /** How long after a worker dies another may send what it had claimed. Use one value in a fleet. Default 30,000. */
  lease?: number
  /** How long Redis may take to answer, connecting included. Default 3,000. */
  timeout?: number
}

/** The value is left out, because a URL may hold a password. */
function refuse(option: string, expected: string): never {
  throw new TypeError(`store-redis: "${option}" must be ${expected}`)
}

function isRedisUrl(url: unknown): boolean {
  if (typeof url !== 'string' || !/^rediss?:\/\//.test(url) || !URL.canParse(url)) return false
  const { hostname, pathname } = new URL(url)
  return !!hostname && /^(\/\d*)?$/.test(pathname)
}

/** Keeps events in Redis Streams, which any number of workers may share. */
export function redisStore(options: RedisStoreOptions): Store {
  const { url, prefix = 'analytics', lease = 30_000, timeout = 3000 } = options ?? {}
  if (!isRedisUrl(url))
    refuse('url', 'a URL such as "redis://localhost:6379" or "rediss://user:password@host/0"')
  if (typeof prefix !== 'string' || !prefix) refuse('prefix', 'a non-empty string')
  for (const [option, value] of Object.entries({ lease, timeout })) {
    if (!(Number.isInteger(value) && value >= 100 && value < 2 ** 31))
      refuse(option, 'whole milliseconds, from 100 to 24 days')
  }
  return {
    durable: true,
    open(name, queueOptions) {
      // The format's version is in each key, so that versions can share a server and never touch each other's data.
      const keys = ['records', 'bytes', 'damaged'].map((part) => `${prefix}:v1:{${name}}:${part}`)
      return openQueue(connect(url, keys, timeout), lease, queueOptions)
    },
  }
}
