// The settings that come from environment variables. No message shows a value, since it may be a secret.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { CollectorOptions, CollectorSource } from '@x/collector'

export interface Address {
  host: string
  port: number
}

export interface Environment {
  listen: Address
  admin: Address
  sources: CollectorSource[]
  proxy: CollectorOptions['proxy']
  dataDir: string
  databaseUrl: string | undefined
  redisUrl: string | undefined
  maxQueued: number
}

type Variables = Record<string, string | undefined>

/** The write key of a collector that only this machine can reach, unless another is set. */
export const TRIAL_KEY = 'dev'

const LOOPBACK = ['127.0.0.1', '::1', 'localhost']
const MAX_PORT = 65_535
const SHORTEST_SERVER_KEY = 16
const DEFAULT_DATA_DIR = fileURLToPath(new URL('../data', import.meta.url))

/** An empty value is usually a secret that failed to load. Taken as unset, it would send events somewhere else. */
function text(variables: Variables, name: string): string | undefined {
  const value = variables[name]?.trim()
  if (value === '') throw new Error(`${name} is empty. Give it a value, or leave it unset`)
  return value
}

const list = (variables: Variables, name: string): string[] | undefined =>
  text(variables, name)
    ?.split(/[\s,]+/)
    .filter(Boolean)

function whole(variables: Variables, name: string, least: number, most: number): number | undefined {
  const value = text(variables, name)
  if (value === undefined) return undefined
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value)
  throw new Error(`${name} must be a whole number from ${least} to ${most}`)
}

function url(variables: Variables, name: string, schemes: string[]): string | undefined {
  const value = text(variables, name)
  if (value === undefined || schemes.some((scheme) => value.startsWith(`${scheme}://`))) return value
  throw new Error(`${name} must start with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`)
}

function readSources(variables: Variables, host: string): CollectorSource[] {
  const writeKey = text(variables, 'WRITE_KEY') ?? (LOOPBACK.includes(host) ? TRIAL_KEY : undefined)
  if (!writeKey) throw new Error('WRITE_KEY must be set when HOST lets other machines in')
  const web = { name: 'web', writeKey, origins: list(variables, 'ORIGINS') }
  const serverKey = text(variables, 'SERVER_KEY')
  if (!serverKey) return [web]
  if (serverKey.length < SHORTEST_SERVER_KEY || serverKey === writeKey)
    throw new Error(
      `SERVER_KEY must be a secret of ${SHORTEST_SERVER_KEY} characters or more, and not WRITE_KEY`,
    )
  return [web, { name: 'server', writeKey: serverKey, trusted: true, origins: [] }]
}

function readProxy(variables: Variables): Environment['proxy'] {
  const from = list(variables, 'PROXY')
  return from && { from: from.join() === 'any' ? 'any' : from }
}

export function readEnvironment(variables: Variables): Environment {
  const host = text(variables, 'HOST') ?? '127.0.0.1'
  const port = whole(variables, 'PORT', 0, MAX_PORT) ?? 8080
  const databaseUrl = url(variables, 'DATABASE_URL', ['postgres', 'postgresql'])
  const redisUrl = url(variables, 'REDIS_URL', ['redis', 'rediss'])
  if (redisUrl && !databaseUrl)
    throw new Error(
      "REDIS_URL needs DATABASE_URL, or a fleet's events would be spread over its members' own databases",
    )
  return {
    listen: { host, port },
    admin: {
      host: text(variables, 'ADMIN_HOST') ?? '127.0.0.1',
      // Collectors on one machine differ in their port, and so by default in this one too.
      port: whole(variables, 'ADMIN_PORT', 0, MAX_PORT) ?? (port && (port + 1000) % MAX_PORT),
    },
    sources: readSources(variables, host),
    proxy: readProxy(variables),
    // pnpm runs a script in the package's folder, and tells where it was called from.
    dataDir: resolve(variables.INIT_CWD ?? '', text(variables, 'DATA_DIR') ?? DEFAULT_DATA_DIR),
    databaseUrl,
    redisUrl,
    maxQueued: whole(variables, 'MAX_QUEUED', 1, 1e9) ?? 1_000_000,
  }
}
