import Analytics from '@x/core'
import { device } from '@x/device'
import { node } from '@x/node'
import { recorder } from '@x/testing'
import { describe, expect, it, vi } from 'vitest'
import { googleAnalytics } from './index'

const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1'
const START = Math.floor(Date.now() / 1000) - 600
const OURS = `__anon_id=${encodeURIComponent('"anon"')}`
const GOOGLES = `_ga=GA1.1.123.456; _ga_A=GS2.1.s${START}$o3$g1$t${START + 60}$j0`

/** The body that GA gets for what `call` does in a request with these headers. */
async function bodyFor({ headers = {}, options, plugins = [], call = (analytics) => analytics.track('e') }) {
  const bodies = []
  const fetch = async (_, { body }) => (bodies.push(JSON.parse(body)), new Response(null, { status: 204 }))
  const destination = googleAnalytics({ measurementId: 'G-A', apiSecret: 'secret', fetch, ...options })
  const analytics = Analytics({ plugins: [node(), ...plugins, destination] })
  await analytics.plugins.node.run({ headers: { cookie: OURS, ...headers } }, () => call(analytics))
  await analytics.close()
  return bodies[0]
}
const withContext = (context) => (analytics) => analytics.track('e', {}, { context })

describe('place and device', () => {
  it.each([
    ['203.0.113.7', '203.0.113.7'],
    ['::ffff:203.0.113.7', '203.0.113.7'],
    ['2001:db8::1', '2001:db8::1'],
    ['[redacted]', undefined],
  ])('the address %s is sent as %s', async (ip, sent) => {
    expect((await bodyFor({ call: withContext({ ip }) })).ip_override).toBe(sent)
  })

  it('the user agent goes alone unless it has been parsed', async () => {
    const body = await bodyFor({ headers: { 'user-agent': IPHONE, 'accept-language': 'fr-CH' } })
    expect([body.user_agent, body.device]).toEqual([IPHONE, undefined])
  })

  it('what device() found is sent as the device', async () => {
    const body = await bodyFor({
      headers: { 'user-agent': IPHONE, 'accept-language': 'fr-CH' },
      plugins: [device()],
      call: withContext({ screen: { width: 390, height: 844 } }),
    })
    expect(body.device).toEqual({
      category: 'mobile',
      language: 'fr-CH',
      screen_resolution: '390x844',
      operating_system: 'iOS',
      operating_system_version: '17.4',
      model: 'iPhone',
      brand: 'Apple',
      browser: 'Safari',
      browser_version: '17.4',
    })
  })
})

describe("GA's cookies", () => {
  const idsFor = async (cookie, more) => {
    const { client_id: id, events } = await bodyFor({ headers: { cookie: `${OURS}; ${cookie}` }, ...more })
    return [id, events[0].params.session_id === START]
  }

  it.each([
    GOOGLES,
    `_ga_A=GS1.1.${START}.3.1.${START + 60}.0.0.0; _ga=GA1.2.123.456`,
    `_ga=GA1.1.123.456; _ga_A=GS2.1.s${START}%24o3`,
    `_ga=GA1.1.9.9; shop_ga=GA1.1.123.456; shop_ga_A=GS2.1.s${START}$o3`,
    `_ga=junk; ${GOOGLES}; _ga_B=GS2.1.s${START + 1}$o1`,
  ])('%s join the web session', async (cookie) => {
    expect(await idsFor(cookie)).toEqual(['123.456', true])
  })

  it.each([
    [`_ga=GA1.1.123.456; _ga_A=GS2.1.s${START - 86_400}$o3`, '123.456'],
    [`_ga=GA1.1.123.456; _ga_A=GS3.1.x${START}`, '123.456'],
    [`_ga=; _ga_A=GS2.1.s${START}$o3`, 'anon'],
  ])('%s name no session to join', async (cookie, id) => {
    const { client_id: sentId, events } = await bodyFor({ headers: { cookie: `${OURS}; ${cookie}` } })
    expect([sentId, events[0].params.session_id % 86_400]).toEqual([id, 0])
  })

  it("give way to the options, and are not taken for another scope's", async () => {
    const other = (analytics) => analytics.scope({ userId: 'other' }).track('e')
    expect(await idsFor(GOOGLES, { options: { joinWebSession: false } })).toEqual(['anon', false])
    expect(await idsFor(GOOGLES, { options: { clientId: () => 7n } })).toEqual(['7', false])
    expect(await idsFor(GOOGLES, { call: other })).toEqual(['other', false])
  })

  it('stay with their own event behind a slow step, and reach no other destination', async () => {
    const [bodies, vendor] = [[], recorder()]
    const fetch = async (_, { body }) => (bodies.push(JSON.parse(body)), new Response(null, { status: 204 }))
    const slow = {
      name: 'slow',
      trackStart: ({ payload }) => new Promise((go) => setTimeout(go, 10 - payload.properties.n)),
    }
    const destination = googleAnalytics({ measurementId: 'G-A', apiSecret: 'secret', fetch })
    const analytics = Analytics({ plugins: [node(), slow, vendor, destination] })
    const request = (n) =>
      analytics.plugins.node.run({ headers: { cookie: `_ga=GA1.1.${n}.4567890123` } }, () =>
        analytics.track('e', { n }),
      )
    await Promise.all([1, 5, 9].map(request))
    await analytics.close()
    expect(bodies.map(({ client_id: id, events }) => `${events[0].params.n} ${id}`).sort()).toEqual(
      [1, 5, 9].map((n) => `${n} ${n}.4567890123`),
    )
    expect([vendor.events.length, JSON.stringify(vendor.events).includes('.4567890123')]).toEqual([3, false])
  })
})

it('warns of an unknown option, with the nearest one', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  googleAnalytics({
    measurementId: 'G-A',
    apiSecret: 'secret',
    joinWebSession: true,
    flushAt: 1,
    validat: true,
  })
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Did you mean "validate"?'))
  warn.mockRestore()
})
