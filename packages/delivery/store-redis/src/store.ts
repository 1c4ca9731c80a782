import { checkKeys, checkOption, isObject, MAX_DELAY } from '@x/core/kit'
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
  /** For `rediss://`: the options of Node's `tls.connect`, such as `ca`, `cert` and `key`. */
  tls?: object
  /** How many replicas must have an event before it is `accepted`, so that it outlives a failover. Default 0. */
  replicas?: number
}

const NAME = 'store-redis'
const SHORTEST_DURATION = 100

function isRedisUrl(url: unknown): boolean {
  if (typeof url !== 'string' || !/^rediss?:\/\//.test(url) || !URL.canParse(url)) return false
  const { hostname, pathname } = new URL(url)
  return !!hostname && /^(\/\d*)?$/.test(pathname)
}

/** Release 0.1 ignored `tls`, so a value that cannot apply is a warning. */
function readTls(url: string, tls: unknown): object | undefined {
  if (isObject(tls) && url.startsWith('rediss:')) return tls
  if (tls)
    console.warn(`[@x] ${NAME}: "tls" is ignored. It must be an object, and "url" must start with rediss://`)
  return undefined
}

/** Keeps events in Redis Streams, which any number of workers may share. */
export function redisStore(options: RedisStoreOptions): Store {
  const { url, prefix = 'analytics', lease = 30_000, timeout = 3000, tls, replicas = 0 } = options ?? {}
  checkKeys(NAME, options, ['url', 'prefix', 'lease', 'timeout', 'tls', 'replicas'], 'warn')
  const example = 'a URL such as "redis://localhost:6379" or "rediss://user:password@host/0"'
  checkOption(NAME, 'url', isRedisUrl(url), example)
  checkOption(NAME, 'prefix', typeof prefix === 'string' && prefix, 'a non-empty string')
  for (const [option, value] of Object.entries({ lease, timeout })) {
    const isDuration = Number.isInteger(value) && value >= SHORTEST_DURATION && value <= MAX_DELAY
    checkOption(NAME, option, isDuration, `whole milliseconds, from ${SHORTEST_DURATION} to 24 days`)
  }
  checkOption(NAME, 'replicas', Number.isInteger(replicas) && replicas >= 0, 'a whole number, 0 or more')
  const server = { url, timeout, tls: readTls(url, tls) }
  return {
    durable: true,
    open(name, queueOptions) {
      // The format's version is in each key, so that versions can share a server and never touch each other's data.
      const keys = ['records', 'bytes', 'damaged'].map((part) => `${prefix}:v1:{${name}}:${part}`)
      return openQueue(connect(server, keys), { lease, replicas, timeout }, queueOptions)
    },
  }
}
