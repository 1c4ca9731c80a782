import { PostHog } from 'posthog-node'
import { describe, expect, it } from 'vitest'
import {
  addressesOf,
  interceptRequests,
  pretendPage,
  vendorRig,
} from '../../../delivery/delivery/test/vendor-rig'
import { API_KEY, HOST, mockPosthog } from '../test/mock'
import { posthog } from './index'

interceptRequests()

const create = (options) => posthog({ apiKey: API_KEY, apiHost: HOST, retryDelay: 1, ...options })

function setUp(destination = create(), replies = []) {
  const mock = mockPosthog(replies)
  return { ...mock, ...vendorRig(destination, mock.handlers) }
}

describe('calls', () => {
  it('sends what PostHog’s Node SDK sends, less each library’s own fields', async () => {
    const { analytics, events, bodies, flush } = setUp()
    await analytics.identify('user-1', { plan: 'pro' })
    await analytics.track('Order Completed', { items: [{ sku: 'a' }] }, { context: { groupId: 'acme' } })
    await analytics.group('acme', { seats: 5 })
    await analytics.alias('user-2', 'user-1')
    await flush()
    const ours = events.splice(0)

    // The SDK waits to cancel the reply's stream, which msw's never lets it.
    const fetchWhole = async (url, init) => new Response(await (await fetch(url, init)).text())
    const sdk = new PostHog(API_KEY, { host: HOST, disableCompression: true, fetch: fetchWhole })
    const groups = { company: 'acme' }
    await sdk.identifyImmediate({
      distinctId: 'user-1',
      properties: { $set: { plan: 'pro' }, $anon_distinct_id: 'anon-1' },
    })
    await sdk.captureImmediate({
      distinctId: 'user-1',
      event: 'Order Completed',
      properties: { items: [{ sku: 'a' }] },
      groups,
    })
    sdk.groupIdentify({
      distinctId: 'user-1',
      groupType: 'company',
      groupKey: 'acme',
      properties: { seats: 5 },
    })
    await sdk.flush()
    await sdk.aliasImmediate({ distinctId: 'user-2', alias: 'user-1' })
    await sdk.shutdown()
    const essence = ({
      event,
      distinct_id,
      properties: { $lib, $lib_version, $is_server, ...properties },
    }) => ({ event, distinct_id, properties })
    // The SDK adds an empty `$set_once` and repeats the id; only ours links the user to the group that it describes.
    Object.assign(ours[0].properties, { $set_once: {} })
    Object.assign(ours[3].properties, { distinct_id: 'user-2' })
    Object.assign(events[2].properties, { $groups: groups })
    expect(ours.map(essence)).toEqual(events.map(essence))
    expect(Object.keys(bodies[0]).sort()).toEqual(Object.keys(bodies.at(-1)).sort())
  })

  it('maps views, the campaign and the client, under the call’s id and time', async () => {
    const { analytics, events, flush } = setUp()
    const context = { campaign: { name: 'spring' }, ip: '203.0.113.7', userAgent: 'Safari' }
    const { meta } = (await analytics.page({ url: 'https://shop.test/a', path: '/a' }, { context })).payload
    await analytics.screen('Cart')
    await flush()
    expect(events).toMatchObject([
      {
        event: '$pageview',
        distinct_id: 'anon-1',
        uuid: meta.rid,
        timestamp: new Date(meta.ts).toISOString(),
        properties: {
          $current_url: 'https://shop.test/a',
          $pathname: '/a',
          utm_campaign: 'spring',
          $ip: '203.0.113.7',
          $raw_user_agent: 'Safari',
        },
      },
      { event: '$screen', properties: { $screen_name: 'Cart' } },
    ])
    expect(events.map(({ properties }) => properties.$geoip_disable)).toEqual([undefined, true])
  })

  it('leaves the location to PostHog in a page', async () => {
    const { analytics, events, flush } = setUp(pretendPage(create))
    await analytics.track('x')
    await flush()
    expect(events[0].properties).toEqual({ $lib: '@x/posthog', $raw_user_agent: 'Firefox' })
  })

  it('makes a UUIDv7 of a session, which lasts through sign-in and differs between visitors', async () => {
    const { analytics, events, flush } = setUp()
    const options = { context: { session: { id: 0x018bcfe56800 } } }
    await analytics.track('x', {}, options)
    await analytics.identify('user-1', {}, options)
    await analytics.scope({ anonymousId: 'anon-2' }).track('x', {}, options)
    await flush()
    const [before, after, other] = events.map(({ properties }) => properties.$session_id)
    expect(before).toMatch(/^018bcfe5-6800-7[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/)
    expect([after === before, other === before]).toEqual([true, false])
  })

  it('can keep anonymous events from making a profile, unless they set traits', async () => {
    const { analytics, events, flush } = setUp(create({ anonymousProfiles: false }))
    await analytics.track('x')
    await analytics.identify({ plan: 'free' })
    await analytics.scope({ userId: 'user-1' }).track('y')
    await flush()
    expect(events.map(({ event, properties }) => [event, properties.$process_person_profile].join())).toEqual(
      ['x,false', '$set,', 'y,'],
    )
  })
})

describe('limits and replies', () => {
  it('reports an event over 1 MB, which PostHog would discard', async () => {
    const { destinations } = await setUp().analytics.track('x', { text: 'é'.repeat(600_000) })
    expect(destinations.posthog).toMatchObject({ status: 'dropped', reason: 'oversized' })
  })

  it.each([
    ['a quota on events', () => Response.json({ status: 'Ok', quota_limited: ['events'] })],
    [
      'a page',
      () =>
        new Response('<!doctype html><title>Sign in to the Wi-Fi</title>', {
          headers: { 'content-type': 'text/html' },
        }),
    ],
    ...[400, 401, 408, 413, 429, 503].map((status) => [status, () => new Response('', { status })]),
  ])('loses no event after %s', async (_, reply) => {
    const { analytics, events, flush } = setUp(create(), [reply()])
    await Promise.all([analytics.track('a'), analytics.track('b')])
    await flush()
    await expect.poll(() => events.map(({ event }) => event)).toEqual(['a', 'b'])
  })

  it('counts events as delivered when only recordings are over their quota', async () => {
    const { analytics, bodies, flush } = setUp(create(), [
      Response.json({ status: 'Ok', quota_limited: ['recordings'] }),
    ])
    await analytics.track('a')
    expect([(await flush()).delivered, bodies.length]).toEqual([1, 1])
  })

  it('compresses a large request', async () => {
    const { analytics, encodings, events, flush } = setUp()
    await analytics.track('a', { text: 'x'.repeat(20_000) })
    await flush()
    expect([encodings, events.length]).toEqual([['gzip'], 1])
  })

  it('takes a message id that is no UUID, for which PostHog would discard the event', async () => {
    const { analytics, events, flush } = setUp()
    await analytics.replay({
      type: 'track',
      event: 'a',
      userId: 'user-1',
      meta: { rid: 'order-17', ts: Date.now() },
    })
    await flush()
    expect(events).toHaveLength(1)
  })

  it('retries the same events with the time of the new attempt', async () => {
    const { analytics, bodies, flush } = setUp(create({ retryDelay: 20 }), [
      new Response('', { status: 503 }),
    ])
    await analytics.track('a')
    await flush()
    expect(bodies[1].batch).toEqual(bodies[0].batch)
    expect(bodies[1].sent_at > bodies[0].sent_at).toBe(true)
  })
})

it.each(['us', 'eu'])('posts to the %s host', async (region) => {
  expect(await addressesOf((options) => posthog({ apiKey: 'k', region, ...options }))).toEqual([
    `https://${region}.i.posthog.com/batch/`,
  ])
})

it.each([{ apiKey: '' }, { region: 'de' }, { apiHost: 'https://' }, { anonymousProfiles: 'no' }])(
  'refuses %o',
  (options) => {
    expect(() => create(options)).toThrow(`posthog: "${Object.keys(options)[0]}" must be`)
  },
)
