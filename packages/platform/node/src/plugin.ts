import type { AnalyticsInstance, Plugin } from '@x/core'
import { checkKeys, checkOption, report } from '@x/core/kit'
import { createMethods, type Methods } from './methods'
import { checkIp } from './request-scope'
import { Requests } from './requests'
import { watchShutdown } from './shutdown'

/** The options of `node()`. */
export interface NodeOptions<Name extends string = string> {
  /** Default `node`. */
  name?: Name
  /** Where `context.ip` comes from: `true` for the socket, or the name of a header that your proxy sets. Default: nowhere. */
  ip?: boolean | string
  /** Sends what is queued on `SIGTERM`, on `SIGINT` and when the process runs out of work. Default `true`. */
  shutdown?: boolean
  /** The platform's way to keep a function running after its response. With it, each request ends in a flush. */
  waitUntil?: (promise: Promise<unknown>) => unknown
  /** How long a flush at shutdown or after a request may take. Default 5,000. */
  flushTimeout?: number
}

/** Gives each call the identity, consent and privacy signals of the request that it is made in. */
export function node<const Name extends string = 'node'>(
  options: NodeOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const { name = 'node' as Name, ip = false, shutdown = true, waitUntil, flushTimeout = 5000 } = options
  checkKeys(name, options, ['ip', 'shutdown', 'waitUntil', 'flushTimeout', 'name'])
  checkIp(name, ip)
  checkOption(name, 'shutdown', typeof shutdown === 'boolean', 'true or false')
  checkOption(
    name,
    'waitUntil',
    waitUntil === undefined || typeof waitUntil === 'function',
    'a function that takes a promise',
  )
  checkOption(
    name,
    'flushTimeout',
    Number.isFinite(flushTimeout) && flushTimeout >= 0,
    'a number of milliseconds, 0 or more',
  )

  let analytics: AnalyticsInstance | undefined
  let stopWatching: (() => void) | undefined
  const requests = new Requests(
    async () => analytics?.flush({ timeout: flushTimeout }),
    (message, cause) => analytics && report(analytics, name, message, { cause }),
  )

  return {
    name,
    methods: createMethods(requests, { name, ip, waitUntil }),
    scope: () => requests.scope(),
    enterScope: (scope, task) => requests.enter(scope, task),
    bootstrap({ instance }) {
      analytics = instance
      if (shutdown) stopWatching = watchShutdown(instance, flushTimeout)
    },
    teardown() {
      stopWatching?.()
      requests.release()
      analytics = undefined
    },
  }
}
