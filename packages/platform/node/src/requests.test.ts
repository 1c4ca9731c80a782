import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { setImmediate as turn } from 'node:timers/promises'
import Analytics from '@x/core'
import express from 'express'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { node } from './index'

const cookie = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${encodeURIComponent(JSON.stringify(value))}`)
    .join('; ')
const from = (userId) => ({ cookie: cookie({ __user_id: userId, __anon_id: `anon-${userId}` }) })
const requestOf = (headers = {}) => new Request('http://shop.test/', { headers })

function setUp(options = {}) {
  const seen = []
  const sent = []
  const take = ({ payload }) => void seen.push(payload)
  const flush = () => void sent.push(...seen.slice(sent.length).map(({ event }) => event))
  const analytics = Analytics({
    plugins: [node(options), { name: 'sink', track: take, identify: take, flush }],
  })
  onTestFinished(async () => void (await analytics.close()))
  const trackIn = async (request) =>
    (await analytics.plugins.node.run(request, () => analytics.track('x'))).payload
  return { analytics, requests: analytics.plugins.node, seen, sent, trackIn }
}

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

describe('a request’s scope', () => {
  it('has the browser’s ids, consent, privacy signals, agent and language', async () => {
    const payload = await setUp().trackIn(
      requestOf({
        cookie: cookie({
          x__anon_id: 'no',
          __anon_id: 'a;=é',
          __user_id: 42,
          __consent: { v: 1, categories: { analytics: true, marketing: 'true' } },
        }),
        dnt: '1',
        'sec-gpc': '1, 1',
        'user-agent': 'Firefox',
        'accept-language': 'de-CH,de;q=0.9',
      }),
    )
    expect(payload).toMatchObject({ userId: '42', anonymousId: 'a;=é' })
    expect(payload.context).toEqual({
      consent: { categoryPreferences: { analytics: true, marketing: false } },
      doNotTrack: true,
      globalPrivacyControl: true,
      userAgent: 'Firefox',
      locale: 'de-CH',
    })
  })

  it('ignores signals that are off, damaged cookies and a newer consent format', async () => {
    const { trackIn } = setUp()
    const headers = {
      DNT: '0',
      Cookie: `__anon_id=%E0%A4%A; ${cookie({ __user_id: { a: 1 }, __consent: { v: 2, categories: { analytics: true } } })}`,
    }
    const payload = await trackIn({ headers })
    expect(payload.context ?? {}).toEqual({})
    expect(payload.userId).toBeNull()
    expect(payload.anonymousId).toMatch(/^[0-9a-f-]{36}$/)
    expect((await trackIn({ headers })).anonymousId).not.toBe(payload.anonymousId)
  })

  it('reads any id back, whatever other cookies surround it', async () => {
    const { trackIn } = setUp()
    await fc.assert(
      fc.asyncProperty(fc.string({ minLength: 1, unit: 'grapheme' }), fc.string(), async (id, noise) => {
        const payload = await trackIn({ headers: { cookie: [noise, cookie({ __user_id: id }), noise] } })
        expect(payload.userId).toBe(id)
      }),
      { seed: 1 },
    )
  })

  it('takes an address only from where it is told to', async () => {
    const request = {
      headers: { 'x-forwarded-for': '203.0.113.7, 10.0.0.1' },
      socket: { remoteAddress: '10.0.0.2' },
    }
    expect((await setUp().trackIn(request)).context?.ip).toBeUndefined()
    expect((await setUp({ ip: true }).trackIn(request)).context.ip).toBe('10.0.0.2')
    expect((await setUp({ ip: 'X-Forwarded-For' }).trackIn(request)).context.ip).toBe('203.0.113.7')
  })

  it('is changed by identify and assign, which leave other requests and the instance alone', async () => {
    const { analytics, requests, seen } = setUp()
    await Promise.all(
      ['a', 'b'].map((id) =>
        requests.run(requestOf({ dnt: '1' }), async () => {
          await analytics.identify(id, { secret: id })
          await turn()
          await analytics.track(id)
          requests.assign({ userId: `${id}2`, context: { tenant: id } })
          await analytics.track(`${id}2`)
        }),
      ),
    )
    const tracks = seen.filter(({ event }) => event)
    expect(tracks.map(({ userId }) => userId)).toEqual(tracks.map(({ event }) => event))
    expect(tracks.find(({ event }) => event === 'b2').context).toEqual({ doNotTrack: true, tenant: 'b' })
    expect(analytics.user('userId')).toBeNull()
  })
})

describe('servers', () => {
  it('keeps 50 overlapping node:http requests apart, in stream events too', async () => {
    const { analytics, requests, seen } = setUp()
    const url = await listen(
      requests.listener((request, response) => {
        const event = request.url.slice(1)
        response.flushHeaders()
        response.on('finish', () => analytics.track(event))
        request.resume().on('end', () => analytics.track(event).then(() => response.end()))
      }),
    )
    await Promise.all(
      Array.from({ length: 50 }, async (_, n) => {
        const outgoing = httpRequest(`${url}/u${n}`, { method: 'POST', headers: from(`u${n}`) })
        outgoing.flushHeaders()
        const [response] = await once(outgoing, 'response')
        outgoing.end('a body that comes later')
        await once(response.resume(), 'end')
      }),
    )
    await vi.waitFor(() => expect(seen).toHaveLength(100))
    expect(seen.map(({ userId }) => userId)).toEqual(seen.map(({ event }) => event))
  })

  it('follows Express through a body parser, a second mounting and an error handler', async () => {
    const { analytics, requests, seen } = setUp()
    const app = express()
    app.use(requests.middleware(), express.json(), (request, _response, next) => {
      requests.assign({ userId: request.body.user })
      next()
    })
    app.use(requests.middleware(), () => Promise.reject(new Error('boom')))
    app.use((_error, _request, response, _next) => analytics.track('Failed').then(() => response.end()))
    const headers = { ...from('old'), 'content-type': 'application/json' }
    await fetch(await listen(app), { method: 'POST', headers, body: '{"user":"new"}' })
    expect(seen).toMatchObject([{ event: 'Failed', userId: 'new', anonymousId: 'anon-old' }])
  })
})

describe('waitUntil', () => {
  const platform = () => ({
    waiting: [],
    waitUntil(promise) {
      this.waiting.push(promise)
    },
  })

  it('is found among a handler’s arguments, and covers a call that was not awaited', async () => {
    const { analytics, requests, sent } = setUp()
    const context = platform()
    const handler = requests.handler(async (_request, env) => {
      await turn()
      analytics.track('x')
      return new Response(env.text)
    })
    expect(await (await handler(requestOf(), { text: 'ok' }, context)).text()).toBe('ok')
    await Promise.all(context.waiting)
    expect(sent).toEqual(['x'])
  })

  it('covers a handler that throws, whose error the caller still gets', async () => {
    const { analytics, requests, sent } = setUp()
    const context = platform()
    const handler = requests.handler(async () => {
      analytics.track('x')
      throw new Error('boom')
    })
    await expect(handler(requestOf(), context)).rejects.toThrow('boom')
    await Promise.all(context.waiting)
    expect(sent).toEqual(['x'])
  })

  it('is asked again for calls made while the response streams', async () => {
    const waiting = []
    const { analytics, requests, sent } = setUp({ waitUntil: (promise) => waiting.push(promise) })
    let streaming
    requests.run(requestOf(), () => {
      streaming = turn().then(() => Promise.all([analytics.track('a'), analytics.track('b')]))
    })
    await streaming
    await Promise.all(waiting)
    expect(sent).toEqual(['a', 'b'])
    expect(waiting).toHaveLength(2)
  })

  it('waits for the end of a node:http response', async () => {
    const waiting = []
    const { analytics, requests, sent } = setUp({ waitUntil: (promise) => waiting.push(promise) })
    const listener = requests.listener((_request, response) => {
      turn()
        .then(() => analytics.track('x'))
        .then(() => response.end())
    })
    await fetch(await listen(listener))
    await Promise.all(waiting)
    expect([sent, waiting.length]).toEqual([['x'], 1])
  })

  it.each([
    ['Cloudflare-Workers', 1, 0],
    ['Cloudflare-Workers', 3, 1],
    ['Deno', 3, 0],
  ])('on %s, an instance that serves %i requests is reported %i times', async (userAgent, count, reports) => {
    vi.stubGlobal('navigator', { userAgent })
    onTestFinished(() => vi.unstubAllGlobals())
    const { analytics, requests } = setUp()
    const errors = []
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
    const handler = requests.handler(() => ({ streamed: turn().then(() => analytics.track('late')) }))
    for (let n = 0; n < count; n++) await handler(requestOf(), platform()).streamed
    expect(errors).toEqual(Array(reports).fill(expect.stringContaining('Create one in each request')))
  })

  it('is reported when it throws, and the response is unharmed', () => {
    const { analytics, requests } = setUp({ waitUntil: () => JSON.parse('') })
    const errors = []
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
    expect(requests.run(requestOf(), () => 'response')).toBe('response')
    expect(errors).toEqual([expect.stringContaining('waitUntil threw')])
  })
})

describe('mistakes', () => {
  it.each([{ ip: 'a b' }, { shutdown: 'yes' }, { waitUntil: true }, { flushTimeout: -1 }])(
    'refuses %o',
    (options) => {
      expect(() => node(options)).toThrow(`node: "${Object.keys(options)[0]}" must be`)
    },
  )

  it('says what to do about a misused method', () => {
    const { requests } = setUp()
    expect(() => requests.assign({ userId: 'u' })).toThrow('outside a request')
    expect(() => requests.run(undefined, () => {})).toThrow('expected a request with headers')
    expect(() => requests.handler()).toThrow('handler() expects a function')
    expect(() => requests.middleware({}, {}, () => {})).toThrow('call it first')
  })
})

it('leaves no listener on the process after close, and adds none with shutdown off', async () => {
  const count = () => ['SIGTERM', 'SIGINT', 'beforeExit'].map((event) => process.listenerCount(event))
  const before = count()
  setUp({ shutdown: false })
  expect(count()).toEqual(before)
  const { analytics } = setUp()
  expect(count()).toEqual(before.map((n) => n + 1))
  await analytics.close()
  expect(count()).toEqual(before)
})

it('refuses an option that it does not know', () => {
  expect(() => node({ timeout: 1 })).toThrow('"timeout" must be one of')
})

it("lets assign neither blank a request's privacy signals nor keep the previous user's context traits", async () => {
  const { analytics, requests, seen } = setUp()
  await requests.run(requestOf({ 'sec-gpc': '1' }), () => {
    requests.assign({ userId: 'a', context: { traits: { email: 'a@example.com' } } })
    requests.assign({ userId: 'b', context: { globalPrivacyControl: undefined } })
    return analytics.track('x')
  })
  expect(seen[0].context).toEqual({ globalPrivacyControl: true })
})
