import { describe, expect, test, vi } from 'vitest'
import { create, marking, plugin, setup } from '../../test/setup'

const onBad = (code) =>
  plugin(`track(e) { e.properties.ran = true; if (e.event !== 'Bad') return e\n${code}\n}`)
const signal = (index, type, data) => ({ type: 'signal', signal: { index, type, data, anonymousId: 'anon' } })

describe('the sandbox', () => {
  test('has no network, DOM, timers or host objects', async () => {
    const names =
      'fetch XMLHttpRequest WebSocket window document self process require setTimeout postMessage std os'
    const { analytics, a } = await setup({
      fallback: plugin(`track(e) {
        const root = console.log.constructor('return globalThis')()
        e.properties = { same: root === globalThis, found: '${names}'.split(' ').filter((name) => name in root) }
      }`),
    })
    await analytics.track('Look')
    expect(a[0].properties).toEqual({ same: true, found: [] })
  })

  test("an error names the script's line, and fails only its event", async () => {
    const { analytics, a, errors } = await setup({ fallback: onBad('e.properties.missing.price = 1') })
    const [bad] = await Promise.all([analytics.track('Bad'), analytics.track('Good')])
    expect(bad.destinations.a).toMatchObject({ status: 'failed', by: 'live', error: { line: 3 } })
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/at line 3: TypeError/)])
    expect(a.map(({ event }) => event)).toEqual(['Good'])
  })

  test.each([
    ['an endless loop', 'for (;;) try { for (;;); } catch {}', 'time', 100],
    ['a slow built-in', `const s = 'a'.repeat(4e6), t = 'a'.repeat(2e6) + 'b'; s.indexOf(t)`, 'time', 100],
    ['endless promises', 'const spin = () => Promise.resolve().then(spin); spin()', 'time', 100],
    ['hoarded buffers', 'const all = []; for (;;) all.push(new ArrayBuffer(1e6))', 'memory', 4000],
    ['hoarded objects', 'for (;;) globalThis.all = { next: globalThis.all }', 'memory', 4000],
    ['endless recursion', 'const down = () => down() + 1; down()', 'stack', 4000],
    ['deep nesting', `JSON.parse('['.repeat(1e5))`, 'stack', 4000],
  ])('%s fails one event, and those queued behind it run', async (_, code, limit, timeLimit) => {
    const { analytics, a } = await setup({ fallback: onBad(code), timeLimit, memoryLimit: 24 * 2 ** 20 })
    const [, bad] = await Promise.all(['One', 'Bad', 'Two', 'Three'].map((event) => analytics.track(event)))
    await analytics.flush()
    expect(bad.destinations.a.error).toMatchObject({
      limit,
      message: expect.stringContaining(`${limit} limit`),
    })
    expect(a).toMatchObject(['One', 'Two', 'Three'].map((event) => ({ event, properties: { ran: true } })))
  })

  test('many runaways do not make the events among them time out', async () => {
    const { analytics, a } = await setup({ fallback: onBad('for (;;);') })
    const receipts = await Promise.all(
      Array.from({ length: 100 }, (_, n) => analytics.track(n % 2 ? 'Good' : 'Bad', { n })),
    )
    await analytics.flush()
    expect(a.map(({ properties }) => properties.n)).toEqual(Array.from({ length: 50 }, (_, n) => n * 2 + 1))
    expect(receipts[0].destinations.a.error).toMatchObject({ limit: 'time', line: expect.any(Number) })
    expect(receipts[98].destinations.a.error.message).toMatch(/keeps passing its limits/)
  })

  test('events with the name of two runaways run again once one of them has succeeded', async () => {
    const { analytics, a } = await setup({
      fallback: plugin('track(e) { while (e.properties.n < 2); }'),
      timeLimit: 30,
    })
    await Promise.all([0, 1, 2, 3, 4].map((n) => analytics.track('Same', { n })))
    // On a busy machine the receipts say `held` before the restarts are over.
    await analytics.flush()
    expect(a.map(({ properties }) => properties.n)).toEqual([2, 3, 4])
  })

  test('a restart gives the settings again, and repeats no call', async () => {
    const { analytics, a, ready } = create({
      timeLimit: 50,
      fallback:
        `analytics.track('Loaded');` +
        plugin(`update(settings) { this.n = settings.n }
          track(e) { while (e.event === 'Bad') analytics.flush; e.properties.n = this.n }`),
    })
    analytics.dispatch({ type: 'update', settings: { n: 7 }, initial: true })
    await ready
    await analytics.track('Bad')
    await analytics.track('Good')
    expect(a.map(({ event, properties }) => [event, properties.n])).toEqual([
      ['Loaded', 7],
      ['Good', 7],
    ])
  })

  test.each([
    [`for (;;) analytics.track('Flood')`, /line 3: it passed the output limit/],
    [`e.properties.big = 'x'.repeat(2e6)`, /passed the output limit/],
  ])('`%s` cannot flood the app', async (code, message) => {
    const { analytics, a } = await setup({ fallback: onBad(code), timeLimit: 2000 })
    expect((await analytics.track('Bad')).destinations.a.error.message).toMatch(message)
    await analytics.flush()
    expect(a).toEqual([])
  })

  test('an event too large for its memory fails with advice', async () => {
    const { analytics, version } = await setup({ fallback: marking('1'), memoryLimit: 2 ** 24 })
    const { destinations } = await analytics.track('Big', { text: 'x'.repeat(2 ** 21) })
    expect(destinations.a.error.message).toMatch(/too large: raise `memoryLimit`/)
    expect(await version()).toBe('1')
  })

  test('a worker that cannot start is reported, and events pass', async () => {
    const { analytics, errors } = await setup({ fallback: marking('1'), workerUrl: './no-such-worker.js' })
    expect((await analytics.track('Paid')).destinations.a.status).toBe('accepted')
    expect(errors[0].message).toMatch(/the sandbox could not start/)
  })
})

describe('processSignal in a script', () => {
  const generator = (event) => `const processSignal = (signal, tools) => {
    while (signal.data.hang);
    if (signal.type !== SignalType.Interaction) return
    const found = tools.signals.find(signal, SignalType.Network, (s) => s.data.action === NetworkAction.Response)
    analytics.track('${event}', { price: found?.data.body.price, earlier: signals.filter(signal).length })
  }`
  const response = signal(0, 'network', { action: 'response', body: { price: 9 } })

  test('gets the signals from before it had loaded, and marks its events', async () => {
    const { analytics, a } = create({ fallback: generator('Added') })
    analytics.dispatch(response)
    analytics.dispatch(signal(1, 'interaction', {}))
    await vi.waitFor(() => expect(a).toHaveLength(1), 10_000)
    expect(a[0]).toMatchObject({
      properties: { price: 9, earlier: 1 },
      context: { __eventOrigin: { type: 'Signal' } },
    })
  })

  test('loses its buffer when signals clears its own for another user', async () => {
    const { analytics, a } = await setup({ fallback: generator('Added') })
    analytics.dispatch(response)
    analytics.dispatch('signalsCleared')
    analytics.dispatch(signal(1, 'interaction', {}))
    await analytics.flush()
    expect(a.map(({ properties }) => properties)).toEqual([{ earlier: 0 }])
  })

  test('keeps its buffer across a swap and a restart, and loses it on reset', async () => {
    const { analytics, a, errors } = await setup({ timeLimit: 50 })
    analytics.dispatch(response)
    await analytics.plugins.live.load(generator('Swapped'))
    analytics.dispatch(signal(1, 'interaction', {}))
    analytics.dispatch(signal(2, 'userDefined', { hang: true }))
    analytics.dispatch(signal(3, 'interaction', {}))
    await analytics.flush()
    await analytics.reset()
    analytics.dispatch(signal(4, 'interaction', {}))
    await analytics.flush()
    expect(a.map(({ properties }) => properties)).toEqual([
      { price: 9, earlier: 1 },
      { price: 9, earlier: 3 },
      { earlier: 0 },
    ])
    expect(errors).toMatchObject([{ limit: 'time' }])
  })

  test('large signals push old ones out instead of using up the memory', async () => {
    const { analytics, a, errors } = await setup({ memoryLimit: 2 ** 24 })
    await analytics.plugins.live.load(generator('Added'))
    for (let n = 0; n < 300; n++) analytics.dispatch(signal(n, 'userDefined', { text: 'x'.repeat(60_000) }))
    analytics.dispatch(signal(300, 'interaction', {}))
    await analytics.flush()
    expect(errors).toEqual([])
    expect(a[0].properties.earlier).toBe(8)
  })

  test('a rejection of an async one is reported with its line', async () => {
    const { analytics, errors } = await setup({})
    await analytics.plugins.live.load(`async function processSignal() {\n await null\n missing() }`)
    analytics.dispatch(response)
    await analytics.flush()
    expect(errors).toMatchObject([{ line: 3 }])
  })
})
