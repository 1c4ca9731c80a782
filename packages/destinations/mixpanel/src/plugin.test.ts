import { promisify } from 'node:util'
import Mixpanel from 'mixpanel'
import { describe, expect, it } from 'vitest'
import {
  addressesOf,
  interceptRequests,
  pretendPage,
  vendorRig,
} from '../../../delivery/delivery/test/vendor-rig'
import { HOST, mockMixpanel, TOKEN } from '../test/mock'
import { mixpanel } from './index'

interceptRequests()

const create = (options) => mixpanel({ token: TOKEN, apiHost: HOST, retryDelay: 1, ...options })
const TOO_WIDE = Object.fromEntries(Array.from({ length: 255 }, (_, n) => [`p${n}`, n]))

function setUp(destination = create(), replies = []) {
  const mock = mockMixpanel(replies)
  return { ...mock, ...vendorRig(destination, mock.handlers) }
}

describe('calls', () => {
  it('sends what Mixpanel’s Node SDK sends, less that library’s own fields', async () => {
    const { analytics, stored, flush } = setUp(pretendPage(() => create({ idMerge: 'original' })))
    const user = analytics.scope({ userId: 'user-1' })
    await user.identify('user-1', { plan: 'pro', email: 'a@example.com' })
    await user.track('Order Completed', { items: ['a'] })
    await user.group('acme', { seats: 5 })
    await user.alias('user-2', 'user-1')
    await flush()
    const ours = structuredClone(stored)
    for (const list of Object.values(stored)) list.length = 0

    const sdk = Mixpanel.init(TOKEN, { host: new URL(HOST).host, keepAlive: false })
    const send = (owner, method, ...args) => promisify(owner[method]).call(owner, ...args)
    const { time, $insert_id } = ours.track[0].properties
    await send(sdk.people, 'set', 'user-1', { plan: 'pro', $email: 'a@example.com' })
    await send(sdk, 'track', 'Order Completed', {
      items: ['a'],
      distinct_id: 'user-1',
      $user_id: 'user-1',
      time,
      $insert_id,
    })
    await send(sdk.groups, 'set', 'company', 'acme', { seats: 5 })
    await send(sdk.people, 'union', 'user-1', { company: ['acme'] })
    // What the SDK's `alias` sends, which takes no time or id.
    const alias = ours.track[1].properties
    await send(sdk, 'track', '$create_alias', {
      distinct_id: 'user-1',
      alias: 'user-2',
      time: alias.time,
      $insert_id: alias.$insert_id,
    })
    for (const { properties } of stored.track)
      for (const own of ['mp_lib', '$lib_version']) delete properties[own]
    expect(ours).toEqual(stored)
  })

  it('links a device to its user under Simplified ID Merge, which has no alias', async () => {
    const { analytics, stored, requests, flush } = setUp()
    await analytics.track('Before')
    await analytics.identify('user-1')
    await analytics.track('After')
    expect((await analytics.alias('user-2')).destinations.mixpanel.status).toBe('dropped')
    await flush()
    expect(
      stored.import.map(({ properties: p }) => [p.distinct_id, p.$device_id, p.$user_id, p.token].join()),
    ).toEqual(['$device:anon-1,anon-1,,', 'user-1,anon-1,user-1,'])
    expect(requests).toEqual(['import?strict=1', 'engage?verbose=1&ip=0'])
  })

  it('links them by an $identify event under Original ID Merge', async () => {
    const { analytics, stored, flush } = setUp(create({ idMerge: 'original' }))
    await analytics.track('Before')
    await analytics.identify('user-1')
    await flush()
    expect(stored.import).toMatchObject([
      { properties: { distinct_id: 'anon-1' } },
      { event: '$identify', properties: { $identified_id: 'user-1', $anon_id: 'anon-1' } },
    ])
  })

  it('maps views, the session, the campaign, the group and the address', async () => {
    const { analytics, stored, flush } = setUp(create({ groupType: 'team' }))
    const context = { session: { id: 17e11 }, campaign: { name: 'spring' }, groupId: 'g', ip: '203.0.113.7' }
    await analytics.page({ url: 'https://shop.test/a', path: '/a' }, { context })
    await analytics.screen('Cart')
    await analytics.identify('user-1', { firstName: 'Ada' }, { context })
    await flush()
    expect(stored.import).toMatchObject([
      {
        event: '$mp_web_page_view',
        properties: {
          $current_url: 'https://shop.test/a',
          current_url_path: '/a',
          session_id: 17e11,
          utm_campaign: 'spring',
          team: 'g',
          ip: '203.0.113.7',
        },
      },
      { event: 'Screen Viewed', properties: { screen_name: 'Cart' } },
    ])
    expect(stored.engage).toMatchObject([{ $ip: '203.0.113.7', $set: { $first_name: 'Ada' } }])
  })

  it('lets no property change an event’s project, user, time or id', async () => {
    const { analytics, stored, requests, flush } = setUp(pretendPage(create))
    const { meta } = (
      await analytics.track('x', { token: 'a', distinct_id: 'b', time: 'noon', $insert_id: 'c' })
    ).payload
    await flush()
    expect(stored.track[0].properties).toMatchObject({
      token: TOKEN,
      distinct_id: '$device:anon-1',
      time: meta.ts,
      $insert_id: meta.rid,
    })
    expect(requests).toEqual(['track?verbose=1&ip=1'])
  })

  it.each(['null', 'N/A', '0', '00000000-0000-0000-0000-000000000000'])(
    'drops the user %s, whom Mixpanel would discard',
    async (userId) => {
      const { destinations } = await setUp().analytics.scope({ userId }).track('x')
      expect(destinations.mixpanel).toMatchObject({
        status: 'dropped',
        reason: `Mixpanel refuses the id "${userId}"`,
      })
    },
  )
})

describe('limits and replies', () => {
  it('keeps each request within 2,000 items and 2 MiB', async () => {
    const { analytics, requests, flush } = setUp()
    for (let n = 0; n < 2001; n++) analytics.track('small')
    for (let n = 0; n < 3; n++) analytics.track('large', { text: 'é'.repeat(400_000) })
    expect(await flush()).toEqual({ delivered: 2004, failed: 0, pending: 0 })
    expect(requests).toHaveLength(3)
  })

  it('reports the records that a 400 names, and sends nothing twice', async () => {
    const { analytics, requests, failures, flush } = setUp()
    const [, { payload }] = await Promise.all([
      analytics.track('a'),
      analytics.track('b', TOO_WIDE),
      analytics.track('c'),
    ])
    expect([await flush(), requests.length]).toEqual([{ delivered: 2, failed: 1, pending: 0 }, 1])
    expect(failures).toEqual([
      {
        rids: [payload.meta.rid],
        reason: 'refused',
        message: expect.stringContaining('too many properties'),
      },
    ])
  })

  it.each([
    ['a 200 that says 0', () => Response.json(0)],
    ['a 200 whose status is 0', () => Response.json({ status: 0, error: 'bad' })],
  ])('fails the batch on %s', async (_, reply) => {
    const { analytics, flush } = setUp(create(), [reply()])
    await Promise.all([analytics.track('a'), analytics.track('b')])
    expect(await flush()).toEqual({ delivered: 0, failed: 2, pending: 0 })
  })

  it.each([
    ['a 400 that names no record', () => Response.json({ code: 400 }, { status: 400 })],
    ['a 401', () => Response.json({ code: 401 }, { status: 401 })],
    ['an error about the token', () => Response.json({ status: 0, error: 'token, missing or empty' })],
    [
      'a page',
      () =>
        new Response('<!doctype html><title>Sign in to the Wi-Fi</title>', {
          headers: { 'content-type': 'text/html' },
        }),
    ],
  ])('loses no event after %s', async (_, reply) => {
    const { analytics, stored, flush } = setUp(create(), [reply()])
    await Promise.all([analytics.track('a'), analytics.track('b')])
    await flush()
    await expect.poll(() => stored.import.map(({ event }) => event)).toEqual(['a', 'b'])
  })

  it('compresses a large request to /import, and none to /engage', async () => {
    const { analytics, compressed, flush } = setUp()
    const large = { text: 'x'.repeat(20_000) }
    await Promise.all([analytics.track('a', large), analytics.identify('user-1', large)])
    expect([(await flush()).delivered, compressed]).toEqual([2, ['import']])
  })

  it('takes the message id of one of Segment’s clients, which is too long for Mixpanel', async () => {
    const { analytics, stored, flush } = setUp()
    const meta = { rid: 'ajs-next-1797720248236-278afdcf-8ba8-43f7-853a-ba548c7a6d4f', ts: Date.now() }
    await analytics.replay({ type: 'track', event: 'a', userId: 'user-1', meta })
    await flush()
    expect(stored.import).toHaveLength(1)
  })

  it('retries 429, 502 and 503', async () => {
    const { analytics, stored, flush } = setUp(
      create(),
      [429, 502, 503].map((status) => new Response('', { status })),
    )
    const { payload } = await analytics.track('a')
    await flush()
    expect(stored.import).toMatchObject([{ properties: { $insert_id: payload.meta.rid } }])
  })
})

it.each([
  ['us', 'api'],
  ['eu', 'api-eu'],
  ['in', 'api-in'],
])('posts to the %s host', async (region, host) => {
  expect(await addressesOf((options) => mixpanel({ token: 't', region, ...options }))).toEqual([
    `https://${host}.mixpanel.com/import?strict=1`,
  ])
})

it.each([{ token: undefined }, { region: 'asia' }, { apiHost: 'a b' }, { idMerge: 'v3' }])(
  'refuses %o',
  (options) => {
    expect(() => create(options)).toThrow(`mixpanel: "${Object.keys(options)[0]}" must be`)
  },
)
