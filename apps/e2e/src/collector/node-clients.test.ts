// Real server-side clients against the collector.
import Rudder from '@rudderstack/rudder-sdk-node'
import { Analytics as Segment } from '@segment/analytics-node'
import Analytics from '@x/core'
import { segment } from '@x/segment'
import { webhook } from '@x/webhook'
import { describe, expect, it, onTestFinished } from 'vitest'
import { failingOnce, startReceiver } from './receiver'

const WRITE_KEY = 'server'
const context = { ip: '198.51.100.7' }
const properties = { total: 12.5, note: 'café 🎉' }

function callSdk(sdk) {
  const user = { userId: 'u1', context: { ...context } }
  sdk.track({ ...user, event: 'Bought', properties })
  sdk.page({ ...user, name: 'Cart' })
  sdk.screen({ ...user, name: 'Home' })
  sdk.identify({ ...user, traits: { plan: 'pro' } })
  sdk.group({ ...user, groupId: 'g1', traits: { seats: 3 } })
  sdk.alias({ ...user, previousId: 'old' })
}

async function callOurs(destination) {
  const analytics = Analytics({ plugins: [destination] })
  analytics.on('error', () => {})
  const user = analytics.scope({ userId: 'u1', context })
  await Promise.all([
    user.track('Bought', properties),
    user.page({ name: 'Cart' }),
    user.screen('Home'),
    user.identify('u1', { plan: 'pro' }),
    user.group('g1', { seats: 3 }),
    user.alias('u1', 'old'),
  ])
  await analytics.close()
}

const CLIENTS = {
  async "Segment's SDK"(host) {
    const sdk = new Segment({ writeKey: WRITE_KEY, host, flushInterval: 10 })
    callSdk(sdk)
    await sdk.closeAndFlush({ timeout: 20_000 })
  },
  async "RudderStack's SDK"(dataPlaneUrl) {
    const sdk = new Rudder(WRITE_KEY, { dataPlaneUrl, logLevel: 'none' })
    callSdk(sdk)
    await sdk.flush()
  },
  '@x/segment': (apiHost) => callOurs(segment({ writeKey: WRITE_KEY, apiHost })),
  '@x/webhook': (url) => callOurs(webhook({ url: `${url}/v1/batch?writeKey=${WRITE_KEY}` })),
}

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  it('delivers all six calls once, though the first attempt is refused', async () => {
    const receiver = await startReceiver({ sources: [{ writeKey: WRITE_KEY, trusted: true }] }, [
      failingOnce(),
    ])
    onTestFinished(receiver.close)
    const began = Date.now()
    await CLIENTS[name](receiver.url)
    await expect.poll(receiver.statuses, { timeout: 20_000 }).toEqual([200, 503])

    expect(receiver.got.toSorted((a, b) => a.type.localeCompare(b.type))).toMatchObject([
      { type: 'alias', previousId: 'old' },
      { type: 'group', groupId: 'g1', traits: { seats: 3 } },
      { type: 'identify', traits: { plan: 'pro' } },
      { type: 'page', properties: { name: 'Cart' } },
      { type: 'screen', name: 'Home' },
      { type: 'track', event: 'Bought', properties },
    ])
    for (const payload of receiver.got) {
      expect(payload).toMatchObject({ userId: 'u1', context })
      expect(payload.meta.ts).toBeGreaterThanOrEqual(began)
    }
    expect(receiver.errors).toEqual(['down'])
  })
})
