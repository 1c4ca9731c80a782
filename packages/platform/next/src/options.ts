import { checkKeys, checkOption } from '@x/core/kit'

/** The options of `serverAnalytics()`. */
export interface ServerAnalyticsOptions {
  /** Returns the signed-in user's id, from your own session. Default: the id in the visitor's cookie. */
  userId?: () => unknown
  /** The header in which your proxy gives the visitor's address, for `context.ip`. Default: none. */
  ip?: string
  /** How long the flush after a response may take. Default 5,000. */
  flushTimeout?: number
}

export const PLUGIN = 'next'

export function checkArguments(name: unknown, create: unknown, options: ServerAnalyticsOptions): void {
  checkOption(PLUGIN, 'name', name && typeof name === 'string', 'a non-empty string, and come first')
  checkOption(
    PLUGIN,
    'create',
    typeof create === 'function',
    'a function, such as () => Analytics({ plugins })',
  )
  checkKeys(PLUGIN, options, ['userId', 'ip', 'flushTimeout'])
  const { userId, ip, flushTimeout = 0 } = options
  const isHeaderName = typeof ip === 'string' && /^[\w-]+$/.test(ip)
  const isDuration = Number.isFinite(flushTimeout) && flushTimeout >= 0
  checkOption(PLUGIN, 'userId', userId === undefined || typeof userId === 'function', 'a function')
  checkOption(PLUGIN, 'ip', ip === undefined || isHeaderName, 'a header name such as "x-real-ip"')
  checkOption(PLUGIN, 'flushTimeout', isDuration, 'a number of milliseconds, 0 or more')
}
