// The log: a line of JSON for each entry, with nothing of any event's content and no secret.
import type { AnalyticsInstance, BusPayload } from '@x/core'

export type Log = (level: 'info' | 'warn' | 'error', message: string, fields?: object) => void

/** An entry that repeats is written once in this time, with a count. */
const REPEAT_INTERVAL = 10_000
/** Replacing a shorter one would garble the messages. */
const SHORTEST_SECRET = 4

/** Returns a function that hides the keys, tokens and passwords that are in the environment. */
export function createMask(variables: Record<string, string | undefined>): (text: string) => string {
  const secrets = Object.entries(variables)
    .map(([name, value = '']) =>
      /KEY|SECRET|TOKEN|PASSWORD/i.test(name) ? value : (/^\w+:\/\/[^:/]*:(.*)@/.exec(value)?.[1] ?? ''),
    )
    .filter(({ length }) => length >= SHORTEST_SECRET)
  return (text) => secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
}

export function createLog(mask: (text: string) => string, write: (line: string) => void): Log {
  /** How often each entry that was written lately has come again. */
  const repeats = new Map<string, number>()
  return (level, message, fields) => {
    const entry = { level, message: mask(message), ...fields }
    const print = (more?: object): void => write(JSON.stringify({ time: new Date(), ...entry, ...more }))
    const count = repeats.get(message)
    repeats.set(message, count === undefined ? 0 : count + 1)
    if (count !== undefined) return
    print()
    setTimeout(() => {
      if (repeats.get(message)) print({ repeats: repeats.get(message) })
      repeats.delete(message)
    }, REPEAT_INTERVAL).unref()
  }
}

/** An error about one event may quote that event, and so may a vendor's or the database's reason to refuse it. */
export function describeError({ plugin, error, hook, rid }: BusPayload<'error'>): string {
  if (plugin === 'collector') return error.message
  if (rid === undefined) return error.message.replace(/(HTTP \d+|events were dropped)\b.*/s, '$1')
  const place = /^\s+at .*:\d+:\d+\)?$/m.exec(error.stack?.replace(error.message, '') ?? '')?.[0].trim()
  return [`${plugin}: ${error.name}`, hook && `in ${hook}`, place].filter(Boolean).join(' ')
}

export function logProblems(analytics: AnalyticsInstance, log: Log): void {
  analytics.on('error', ({ payload }) =>
    log('error', describeError(payload), { plugin: payload.plugin, messageId: payload.rid }),
  )
  analytics.on('deliveryFailed', ({ payload: { destination, reason, rids } }) =>
    log('error', `${destination}: events are lost: ${reason}`, { plugin: destination, messageId: rids[0] }),
  )
}
