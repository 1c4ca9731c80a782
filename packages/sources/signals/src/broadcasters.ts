import type { Broadcaster } from './relay'

const TIMEOUT = 10_000
/** All `keepalive` requests of a page share 64 KiB, and events need it more. */
const MAX_KEEPALIVE = 8000

async function post(url: string, message: object, headers?: Record<string, string>): Promise<void> {
  const body = JSON.stringify(message)
  const { ok, status } = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    keepalive: body.length < MAX_KEEPALIVE,
    signal: AbortSignal.timeout(TIMEOUT),
  })
  if (!ok) throw new Error(`Signals were not relayed: the server answered ${status}`)
}

function need(value: unknown, factory: string, option: string): void {
  if (!value || typeof value !== 'string') throw new TypeError(`${factory}: pass { ${option} }, a string`)
}

/** Prints each signal as it is in the buffer. */
export const consoleBroadcaster = (): Broadcaster => ({
  local: true,
  added: (signal) => console.log('[signal]', signal.type, signal),
})

/** Posts `{ batch: Signal[] }` as JSON. */
export function webhookBroadcaster(options: { url: string; headers?: Record<string, string> }): Broadcaster {
  need(options?.url, 'webhookBroadcaster', 'url')
  const { url, headers } = options
  return { url, relay: (batch) => post(url, { batch }, headers) }
}

/** Sends signals to Segment's signal debugger, and only while debug is on. `apiHost` may carry a scheme. */
export function segmentBroadcaster(options: { writeKey: string; apiHost?: string }): Broadcaster {
  need(options?.writeKey, 'segmentBroadcaster', 'writeKey')
  const { writeKey, apiHost = 'signals.segment.io/v1' } = options
  const url = `${/^(https?:|\/)/.test(apiHost) ? '' : 'https://'}${apiHost.replace(/\/$/, '')}/batch`
  return {
    url,
    relay(signals, { debug }) {
      if (!debug) return
      const batch = signals.map(({ type, index, data, anonymousId, timestamp, context }) => ({
        type: 'track',
        event: 'Segment Signal Generated',
        properties: { index, type, data },
        anonymousId,
        timestamp,
        context,
      }))
      return post(url, { writeKey, batch, sentAt: new Date().toISOString() })
    },
  }
}
