import { consent } from '@x/consent'
import { doNotTrack } from '@x/do-not-track'
import { redact } from '@x/redact'
import { describe, expect, it, vi } from 'vitest'
import { ADDRESS, basic, event, recorder, setUp, SHOP } from '../test/fixtures'

const cookie = (name, value) => `${name}=${encodeURIComponent(JSON.stringify(value))}`

describe('the shapes of events', () => {
  it('takes each call by its long path and by its letter, with the type from the path', async () => {
    const { post, got } = setUp()
    const calls = {
      track: { event: 'Bought', properties: { price: 1 } },
      page: { name: 'Cart', category: 'Shop', properties: { path: '/cart' } },
      screen: { name: 'Home' },
      identify: { traits: { plan: 'pro' } },
      group: { groupId: 7, traits: { seats: 3 } },
      alias: { previousId: 'old' },
    }
    for (const [call, fields] of Object.entries(calls))
      for (const path of [call, call[0]])
        expect((await post(`/v1/${path}`, { userId: 'u1', ...fields })).json).toEqual({ success: true })

    expect(got).toHaveLength(12)
    expect(got.filter((_, index) => index % 2)).toMatchObject([
      { type: 'track', userId: 'u1', anonymousId: null, event: 'Bought', properties: { price: 1 } },
      { type: 'page', properties: { name: 'Cart', category: 'Shop', path: '/cart' } },
      { type: 'screen', name: 'Home', properties: {} },
      { type: 'identify', traits: { plan: 'pro' } },
      { type: 'group', groupId: '7', traits: { seats: 3 } },
      { type: 'alias', userId: 'u1', previousId: 'old' },
    ])
    expect(new Set(got.map(({ meta }) => meta.rid)).size).toBe(12)
  })

  it("reads RudderStack's empty user, its traits in the context, its session and its word for no referrer", async () => {
    const { batch, got } = setUp()
    const context = { traits: { plan: 'pro' }, page: { referrer: '$direct' }, sessionId: 7 }
    await batch([
      event({ type: 'identify', userId: '', context }),
      event({ type: 'page', properties: { referrer: '$direct' } }),
    ])
    expect(got).toMatchObject([
      { userId: null, traits: { plan: 'pro' }, context: { page: { referrer: '' }, session: { id: 7 } } },
      { properties: { referrer: '' } },
    ])
  })

  it('takes the payloads of a webhook with their id and time', async () => {
    const { batch, got } = setUp()
    const meta = { rid: 'r1', ts: 1_700_000_000_000, source: 'forged' }
    await batch([{ type: 'track', event: 'A', userId: null, anonymousId: 'a', options: {}, meta }])
    expect(got[0].meta).toEqual({
      rid: 'r1',
      ts: meta.ts,
      originalTs: meta.ts,
      receivedAt: expect.any(Number),
    })
  })

  it("gives each event its own copy of the envelope's context, and lets the event's values win", async () => {
    const step = { name: 'step', trackStart: ({ payload }) => void payload.context.app.seen++ }
    const { post, got } = setUp({}, [step])
    const batch = [event(), event({ context: { locale: 'fr' } })]
    await post('/v1/batch', { batch, context: { locale: 'de', app: { seen: 0 } } })
    expect(got.map(({ context }) => [context.locale, context.app.seen])).toEqual([
      ['de', 1],
      ['fr', 1],
    ])
  })

  it("names the event's source, and leaves the instance's own visitor alone", async () => {
    const { batch, got, analytics } = setUp()
    await batch([event({ type: 'identify', userId: 'u1', traits: { a: 1 } }), event()], basic('open'))
    expect(got.map(({ userId, meta }) => [userId, meta.source])).toEqual([
      ['u1', 'app'],
      [null, 'app'],
    ])
    expect(analytics.user()).toMatchObject({ userId: null, traits: {} })
  })
})

describe('a bad event', () => {
  const nested = (levels) => (levels ? { a: nested(levels - 1) } : 1)

  it.each([
    ['text', 'not an object'],
    [event({ type: 'trackStart' }), '"type"'],
    [event({ type: 'reset' }), '"type"'],
    [event({ event: ' ' }), '"event"'],
    [event({ anonymousId: null }), 'no "userId"'],
    [event({ userId: { id: 1 } }), '"userId"'],
    [event({ userId: 2 ** 53 + 2 }), '"userId"'],
    [event({ messageId: 'x'.repeat(257) }), '"messageId" is over'],
    [event({ properties: 'a' }), '"properties"'],
    [event({ context: { consent: { categoryPreferences: 'none' } } }), 'categoryPreferences'],
    [event({ type: 'group' }), '"groupId"'],
    [event({ type: 'alias' }), '"userId"'],
    [event({ timestamp: '12/01/2025' }), '"timestamp"'],
    [event({ timestamp: '2025-02-30T10:00:00Z' }), '"timestamp"'],
    [event({ timestamp: 1_700_000_000 }), '"timestamp"'],
    [event({ timestamp: '0001-01-01T00:00:00Z' }), 'before 1970'],
    [event({ properties: nested(20) }), 'nests over 20'],
    [event({ properties: { text: 'é'.repeat(17_000) } }), 'over 32768 bytes'],
  ])('costs only itself, and is reported (%#)', async (bad, reason) => {
    const { batch, got, errors } = setUp()
    const { status, json } = await batch([event({ event: 'Before' }), bad, event({ event: 'After' })])
    expect(status).toBe(200)
    expect(got.map(({ event }) => event)).toEqual(['Before', 'After'])
    expect(json.rejected).toMatchObject([{ index: 1, reason: expect.stringContaining(reason) }])
    expect(errors.map(({ error }) => error.message)).toEqual([expect.stringContaining(reason)])
  })

  it('is not one that is just within the limits, or has an empty list for an object', async () => {
    const { batch, got } = setUp()
    const properties = [nested(19), { text: 'a'.repeat(32_000) }, []]
    await batch(properties.map((properties) => event({ properties })))
    expect(got).toHaveLength(3)
  })

  it('gets 400 when it comes alone, and the report has its id', async () => {
    const { post, errors } = setUp()
    const { status, json } = await post('/v1/track', { userId: 'u', messageId: 'lone' })
    expect([status, json.error]).toEqual([400, 'The event was rejected: "event" must be non-empty text'])
    expect(errors).toMatchObject([{ plugin: 'collector', rid: 'lone' }])
  })

  it('cannot flood the log with its neighbours', async () => {
    const { batch, errors, analytics } = setUp()
    await batch(Array(500).fill(0))
    expect(errors).toHaveLength(11)
    expect(errors[10].error.message).toContain('490 more')
    expect(analytics.plugins.collector.stats().events.rejected).toBe(500)
  })
})

describe('time', () => {
  const NOW = Date.parse('2026-03-01T12:00:00Z')
  async function metaOf(fields, envelope = {}, key = 'web') {
    const clock = vi.spyOn(Date, 'now').mockReturnValue(NOW)
    const { post, got } = setUp()
    await post('/v1/batch', { batch: [event(fields)], ...envelope }, basic(key))
    clock.mockRestore()
    return got[0].meta
  }

  it.each(['timestamp', 'originalTimestamp'])("corrects %s by the client's clock error", async (field) => {
    const times = { [field]: '2031-01-01T00:00:00Z' }
    const sentAt = '2031-01-01T00:00:30Z'
    const expected = { ts: NOW - 30_000, receivedAt: NOW, originalTs: Date.parse(times[field]) }
    expect(await metaOf(times, { sentAt })).toMatchObject(expected)
    expect(await metaOf({ ...times, sentAt })).toMatchObject(expected)
    expect(await metaOf({ ...times, sentAt: times[field] }, { sentAt })).toMatchObject(expected)
  })

  it('keeps a past time with no sentAt, and reads one with no zone as UTC', async () => {
    for (const timestamp of ['2026-01-01T01:00:00.000123+01:00', '2026-01-01 00:00:00', '2026-01-01'])
      expect((await metaOf({ timestamp })).ts).toBe(Date.parse('2026-01-01T00:00:00Z'))
  })

  it('uses the time of receipt for an event with no time, or one in the future', async () => {
    expect((await metaOf({})).ts).toBe(NOW)
    expect((await metaOf({ timestamp: '2040-01-01T00:00:00Z' })).ts).toBe(NOW)
  })

  it('takes a time of receipt from a trusted key only, and does not correct twice', async () => {
    const relayed = {
      receivedAt: '2026-02-01T00:00:10Z',
      timestamp: '2026-02-01T00:00:08Z',
      sentAt: '2020-01-01T00:00:02Z',
      originalTimestamp: '2020-01-01T00:00:00Z',
    }
    expect(await metaOf(relayed, { sentAt: '2026-03-01T12:00:00Z' }, 'server')).toMatchObject({
      receivedAt: Date.parse(relayed.receivedAt),
      ts: Date.parse(relayed.timestamp),
    })
    expect((await metaOf(relayed, { receivedAt: relayed.receivedAt })).receivedAt).toBe(NOW)
  })
})

describe('the visitor', () => {
  const headers = { 'user-agent': 'Browser/1', 'accept-language': 'fr-CH, fr;q=0.9' }

  it("has the connection's address whatever an untrusted key states, and the request's device", async () => {
    const { post, got } = setUp()
    const hints = { 'sec-ch-ua': '"Chromium";v="126"', 'sec-ch-ua-mobile': '?1' }
    const batch = [event({ context: { ip: '198.51.100.1', direct: true } }), event()]
    await post('/v1/batch', { batch, context: { ip: '198.51.100.2' } }, { ...headers, ...hints })
    for (const { context } of got)
      expect(context).toEqual({
        ip: ADDRESS,
        userAgent: 'Browser/1',
        locale: 'fr-CH',
        userAgentData: { brands: [{ brand: 'Chromium', version: '126' }], mobile: true },
      })
    await post('/v1/batch', { batch: [event({ context: { ip: '198.51.100.1' } })] }, {}, null)
    expect(got[2].context.ip).toBeUndefined()
  })

  it("has what a trusted server states, and never that server's own address or agent", async () => {
    const { batch, got } = setUp()
    const contexts = [{ ip: '198.51.100.1', userAgent: 'Phone/2' }, {}, { direct: true }]
    await batch(
      contexts.map((context) => event({ context })),
      { ...headers, ...basic('server') },
    )
    expect(got.map(({ context }) => [context.ip, context.userAgent])).toEqual([
      ['198.51.100.1', 'Phone/2'],
      [undefined, undefined],
      [ADDRESS, 'Browser/1'],
    ])
  })

  it.each(['sec-gpc', 'dnt'])('opts out by %s, whatever the event says', async (header) => {
    const { batch, got, analytics } = setUp({}, [doNotTrack()])
    const context = { doNotTrack: false, globalPrivacyControl: false }
    expect((await batch([event({ context })], { [header]: '1' })).status).toBe(200)
    expect(got).toEqual([])
    await batch([event({ context })])
    expect(analytics.plugins.collector.stats().events).toMatchObject({ filtered: 1, accepted: 1 })
  })

  it("lends plugins the request's cookies, but not for the event of an earlier visitor", async () => {
    const lent = []
    const reader = {
      name: 'reader',
      track: ({ instance }) => void lent.push(instance.currentScope().cookies),
    }
    const { batch, got } = setUp({}, [reader])
    const cookies = `_ga=GA1.1.1.2; ${cookie('__anon_id', 'a1')}`
    await batch([event(), event({ anonymousId: 'earlier', cookies: 'forged' })], { cookie: cookies })
    expect(lent).toEqual([cookies, undefined])
    expect(JSON.stringify(got)).not.toContain('_ga')
  })

  it("consents by the event's own choice, or else by the cookie", async () => {
    const { batch, got } = setUp({}, [consent()])
    const chose = (analytics) => ({ consent: { categoryPreferences: { analytics } } })
    const granted = { cookie: cookie('__consent', { v: 1, categories: { analytics: true } }) }
    await batch([event({ event: 'Granted', context: chose(true) }), event({ event: 'No choice' })])
    await batch([event({ event: 'Refused', context: chose(false) }), event({ event: 'Cookie' })], granted)
    expect(got.map(({ event }) => event)).toEqual(['Granted', 'Cookie'])
  })
})

describe('steps', () => {
  it('cannot be switched off or got round by anything that a client sends', async () => {
    const { post, got } = setUp({}, [redact()])
    const secret = 'ann@example.com'
    const tricks = {
      properties: { secret },
      integrations: { redact: false, [secret]: true, sink: { secret } },
      options: { plugins: { redact: false }, segmentFields: { secret }, integrations: { redact: false } },
      plugins: { redact: false },
      abort: { reason: secret },
      ecommerce: { secret },
      _metadata: { secret },
    }
    const own = { ...event(tricks), messageId: undefined, meta: { rid: 'own', ts: 1, secret } }
    await post('/v1/batch', { batch: [event(tricks), own], integrations: { redact: false } })
    expect(got).toHaveLength(2)
    expect(JSON.stringify(got)).not.toContain(secret)
  })

  it('still run when they belong to a destination that the client switches off', async () => {
    const guard = { name: 'guard', track() {}, trackStart: ({ abort }) => abort('blocked') }
    const { batch, got } = setUp({}, [guard])
    await batch([event({ integrations: { guard: false } })])
    expect(got).toEqual([])
  })

  it("leave out the destinations that `integrations` switches off, by Segment's names too", async () => {
    const ga = recorder('google-analytics')
    const { batch, got } = setUp({}, [ga.plugin])
    await batch([
      event({ event: 'Not GA', integrations: { 'Google Analytics': false } }),
      event({ event: 'Only GA', integrations: { All: false, 'Google Analytics': { clientId: 1 } } }),
      event({ event: 'Both', integrations: { All: true } }),
    ])
    expect(got.map(({ event }) => event)).toEqual(['Not GA', 'Both'])
    expect(ga.got.map(({ event }) => event)).toEqual(['Only GA', 'Both'])
  })
})

describe('the cookie', () => {
  const setCookie = async (reply) => (await reply).headers.get('set-cookie')

  it("is set only on request, in cookie-storage's format and for the widest domain", async () => {
    expect(await setCookie(setUp().batch([event()]))).toBeNull()
    expect(await setCookie(setUp({ cookie: true }).batch([event({ anonymousId: 'a;é' })]))).toBe(
      '__anon_id=%22a%3B%C3%A9%22; Path=/; Max-Age=31536000; SameSite=Lax; Domain=shop.example; Secure',
    )
    const { batch } = setUp({ cookie: { domain: false, maxAge: 60_000, secure: false, sameSite: 'Strict' } })
    expect(await setCookie(batch([event()]))).toBe('__anon_id=%22a1%22; Path=/; Max-Age=60; SameSite=Strict')
  })

  it('is not set for a visitor who has opted out or whose event was dropped', async () => {
    const { batch } = setUp({ cookie: true }, [consent()])
    const context = { consent: { categoryPreferences: { analytics: true } } }
    expect(await setCookie(batch([event()]))).toBeNull()
    expect(await setCookie(batch([event({ context })], { 'sec-gpc': '1' }))).toBeNull()
    expect(await setCookie(batch([event({ context })]))).toContain('a1')
  })

  it('is renewed for our own pages, but an event from before a reset does not bring it back', async () => {
    const { batch } = setUp({ cookie: true })
    const ours = () => [event({ context: { library: { name: '@x/segment' } } })]
    expect(await setCookie(batch(ours(), { origin: SHOP, cookie: cookie('__anon_id', 'a1') }))).toContain(
      'a1',
    )
    expect(await setCookie(batch(ours(), { cookie: cookie('__anon_id', 'next') }))).toBeNull()
    expect(await setCookie(batch(ours()))).toBeNull()
  })
})
