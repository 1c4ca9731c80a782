import { checkKeys, checkOption, requestWithin } from '@x/core/kit'
import type { Broadcaster } from './relay'

const TIMEOUT = 10_000
/** All `keepalive` requests of a page share 64 KiB, and events need it more. */
const MAX_KEEPALIVE = 8000

async function post(url: string, message: object, headers?: Record<string, string>): Promise<void> {
  const body = JSON.stringify(message)
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    keepalive: body.length < MAX_KEEPALIVE,
  }
  const { ok, status } = await requestWithin((signal) => fetch(url, { ...init, signal }), TIMEOUT, {
    background: true,
  })
  if (!ok) throw new Error(`Signals were not relayed: the server answered ${status}`)
}

const isText = (value: unknown): boolean => !!value && typeof value === 'string'

/** Prints each signal as it is in the buffer. */
export const consoleBroadcaster = (): Broadcaster => ({
  local: true,
  added: (signal) => console.log('[signal]', signal.type, signal),
})

/** Posts `{ batch: Signal[] }` as JSON. */
export function webhookBroadcaster(options: { url: string; headers?: Record<string, string> }): Broadcaster {
  checkKeys('webhookBroadcaster', options, ['url', 'headers'], 'warn')
  checkOption('webhookBroadcaster', 'url', isText(options?.url), 'a non-empty string')
  const { url, headers } = options
  return { url, relay: (batch) => post(url, { batch }, headers) }
}

/** Sends signals to Segment's signal debugger, and only while debug is on. `apiHost` may carry a scheme. */
export function segmentBroadcaster(options: { writeKey: string; apiHost?: string }): Broadcaster {
  checkKeys('segmentBroadcaster', options, ['writeKey', 'apiHost'], 'warn')
  checkOption('segmentBroadcaster', 'writeKey', isText(options?.writeKey), 'a non-empty string')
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
