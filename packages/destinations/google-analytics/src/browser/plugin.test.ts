// @vitest-environment happy-dom
import { pipeline } from '@x/pipeline'
import { describe, expect, it, vi } from 'vitest'
import { automatic, hits, KEY, NAME, newPage, scripts, start, stored } from '../../test/page'
import { googleAnalytics } from '../index'

describe('set-up', () => {
  it('loads one script and sends each event to each id', async () => {
    const analytics = await start({ measurementId: ['G-A', 'G-B'] })
    await analytics.track('Order Completed', { value: 5 })
    expect(scripts.map(({ src }) => src)).toEqual(['https://www.googletagmanager.com/gtag/js?id=G-A'])
    expect(hits).toMatchObject(
      ['G-A', 'G-B'].map((id) => ({ id, name: 'Order_Completed', params: { value: 5 } })),
    )
  })

  it('passes gtagConfig on, but never a second page view', async () => {
    await start({ gtagConfig: { debug_mode: true, send_page_view: true } })
    expect([...globalThis.dataLayer.at(-1)]).toEqual([
      'config',
      'G-A',
      { debug_mode: true, send_page_view: false },
    ])
  })

  it.each([false, 0, undefined])(
    'leaves a debug_mode of %s out, since gtag would take it for on',
    async (off) => {
      const analytics = await start({ gtagConfig: { debug_mode: off }, allowSettings: ['debug_mode'] })
      await analytics.track('e', { debug_mode: off })
      expect(globalThis.dataLayer.flatMap((command) => Object.keys(command[2] ?? {}))).not.toContain(
        'debug_mode',
      )
    },
  )

  it('keeps the user properties of gtagConfig', async () => {
    await start({ gtagConfig: { user_properties: { site: 'eu' } } })
    expect(automatic().userProperties).toEqual({ site: 'eu' })
  })

  it('is not stopped by an older instance that closes later', async () => {
    const older = await start()
    await start()
    await older.close()
    expect(automatic()).toBeDefined()
  })

  it('warns of an unknown option, with the nearest one', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    googleAnalytics({ measurementId: 'G-A', gtagconfig: {} })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Did you mean "gtagConfig"?'))
  })

  it('keeps two plugins, and their users, apart', async () => {
    const hide = pipeline({ to: 'other', plugins: [{ name: 'hide', identify: () => ({ traits: {} }) }] })
    const analytics = await start({}, hide, googleAnalytics({ name: 'other', measurementId: 'G-B' }))
    await analytics.identify('u', { plan: 'pro' })
    await analytics.track('e')
    expect(hits.map(({ id, userProperties }) => [id, userProperties]).sort()).toEqual([
      ['G-A', { plan: 'pro' }],
      ['G-B', {}],
    ])
  })

  it('reports a script that does not load, and claims no event', async () => {
    const analytics = await start({ scriptUrl: 'http://localhost/tag.js' })
    scripts[0].dispatchEvent(new Event('error'))
    expect(analytics.errors).toEqual(['google-analytics: http://localhost/tag.js did not load'])
    expect((await analytics.track('e')).destinations[NAME].status).toBe('failed')
  })

  it.each([undefined, {}, { measurementId: 'UA-1-1' }, { measurementId: [] }, { measurementId: ['G-A', 7] }])(
    'refuses the options %j',
    (options) => {
      expect(() => googleAnalytics(options)).toThrow('google-analytics: "measurementId" must be')
    },
  )

  it('refuses a secret', () => {
    expect(() => googleAnalytics({ measurementId: 'G-A', apiSecret: 's' })).toThrow(
      '@x/google-analytics/server',
    )
  })
})

describe('events', () => {
  it('sends exactly two page views for a load, a page, a route change and a page', async () => {
    const analytics = await start()
    await analytics.page()
    await analytics.identify('u')
    history.pushState(null, '', '/cart?a=1')
    await analytics.page({ title: 'Cart', section: 'shop' })
    expect(hits.map(({ name }) => name)).toEqual(['page_view', 'page_view'])
    expect(hits[1].params).toEqual({
      page_location: `${location.origin}/cart?a=1`,
      page_title: 'Cart',
      section: 'shop',
    })
  })

  it('sends the page of the call with an event, under the longer limit', async () => {
    const analytics = await start()
    history.pushState(null, '', `/${'a'.repeat(500)}`)
    const { href } = location
    const sent = analytics.track('e', { title: 'mine' })
    history.pushState(null, '', '/next')
    await sent
    expect(hits[0].params).toMatchObject({ page_location: href, title: 'mine' })
  })

  it('stays stopped when an earlier event arrives after it was disabled', async () => {
    const analytics = await start({}, { name: 'slow', trackStart: async () => {} })
    const [{ destinations }] = await Promise.all([analytics.track('e'), analytics.plugins.disable(NAME)])
    expect([automatic(), hits]).toEqual([undefined, []])
    expect(destinations[NAME]).toMatchObject({ status: 'dropped', by: NAME })
  })

  it('sends a screen view', async () => {
    await (await start()).screen('Home', { tab: 1 })
    expect(hits).toMatchObject([{ name: 'screen_view', params: { screen_name: 'Home', tab: 1 } }])
  })

  it('renames each reserved event', async () => {
    const names =
      `app_remove app_store_refund app_store_subscription_cancel app_store_subscription_renew click error
      first_open first_visit in_app_purchase scroll session_start user_engagement view_complete`.split(/\s+/)
    const analytics = await start()
    for (const name of names) await analytics.track(name)
    expect(hits.map(({ name }) => name)).toEqual(names.map((name) => `x_${name}`))
  })

  it.each('view_search_results file_download form_start form_submit video_start video_progress'.split(' '))(
    'keeps the name %s, which GA has a report for',
    async (name) => {
      await (await start()).track(name)
      expect(hits[0].name).toBe(name)
    },
  )

  it.each(
    `client_id session_id campaign campaign_source source medium language screen_resolution cookie_domain
    cookie_expires transport_url server_container_url allow_google_signals ignore_referrer traffic_type debug_mode
    event_callback send_page_view user_data update`.split(/\s+/),
  )('lets the property %s act as a setting only on request', async (key) => {
    await (await start()).track('e', { [key]: 'v' })
    await (await start({ allowSettings: [key] })).track('e', { [key]: 'v' })
    expect(hits.map(({ params }) => [params[key], params[`x_${key}`]])).toEqual([
      [undefined, 'v'],
      ['v', undefined],
    ])
  })

  it('finds a setting in a nested object and in a page view, and leaves similar names alone', async () => {
    await (await start()).page({ client: { id: 'acme' }, cookie_type: 'oat', campaign_budget: 5 })
    expect(hits[0].params).toMatchObject({ x_client_id: 'acme', cookie_type: 'oat', campaign_budget: 5 })
  })

  it("keeps an item's standard fields beside 27 of its own, and an order's revenue past the limit", async () => {
    const many = (length) => Object.fromEntries(Array.from({ length }, (_, i) => [`c${i}`, i]))
    const item = { ...many(27), item_id: 'a', google_business_vertical: 'retail', price: 5, quantity: 2 }
    const order = { transaction_id: 't', value: 10, currency: 'EUR', items: [item] }
    await (await start()).track('purchase', { ...many(25), ...order })
    expect(hits[0].params).toMatchObject(order)
  })

  it('cuts and reports a value over maxValueLength', async () => {
    const analytics = await start({ maxValueLength: 500 })
    await analytics.track('e', { text: 'a'.repeat(501) })
    expect(hits[0].params.text).toHaveLength(500)
    expect(analytics.errors).toEqual(['google-analytics: "text" was cut to 500 characters'])
  })
})

describe('the user', () => {
  it('is there after a reload, as the pipeline left it', async () => {
    const strip = () =>
      pipeline({
        to: NAME,
        plugins: [{ name: 'strip', identify: ({ payload }) => void delete payload.traits.email }],
      })
    await (await start({}, strip())).identify('u', { plan: 'pro', email: 'a@example.com' })
    expect(stored.get(KEY)).toEqual({ v: 1, userId: 'u', properties: { plan: 'pro' } })
    newPage()
    const analytics = await start({}, strip())
    await analytics.track('e')
    expect([hits[0].userId, hits[0].userProperties]).toEqual(['u', { plan: 'pro' }])
  })

  it('gathers traits, replaces them, and clears one that is null', async () => {
    const analytics = await start()
    await analytics.identify({ 'First name': 'A', plan: 'free', team: 1 })
    await analytics.identify('u', { 'First name': 'B', plan: null })
    expect(automatic().userProperties).toEqual({ First_name: 'B', team: 1 })
    expect(analytics.errors).toEqual([])
  })

  it("does not hand one user's traits to the next", async () => {
    const analytics = await start()
    await analytics.identify('u', { plan: 'pro' })
    await analytics.identify('v', { team: 1 })
    const { userId, userProperties } = automatic()
    expect([userId, userProperties]).toEqual(['v', { team: 1 }])
  })

  it('is forgotten at reset, also behind a slow transform and after a reload', async () => {
    await (await start()).identify('u', { plan: 'pro' })
    newPage()
    const analytics = await start({}, { name: 'slow', trackStart: async () => {} })
    await Promise.all([analytics.track('Signed Out'), analytics.reset()])
    await analytics.flush()
    expect(hits[0].userId).toBe('u')
    const { userId, userProperties } = automatic()
    expect([userId, userProperties, stored.has(KEY)]).toEqual([undefined, {}, false])
  })

  it('loses a null trait whose name had to be changed', async () => {
    const analytics = await start()
    await analytics.identify('u', { 'First name': 'A', team: 1 })
    await analytics.identify('u', { 'First name': null })
    expect(automatic().userProperties).toEqual({ team: 1 })
  })

  it('is not restored after a reset that the plugin never heard of', async () => {
    await (await start()).identify('u', { plan: 'pro' })
    const visitor = stored.get(KEY)
    await (await start()).reset()
    stored.set(KEY, visitor)
    newPage()
    await start()
    const { userId, userProperties } = automatic()
    expect([userId, userProperties, stored.has(KEY)]).toEqual([undefined, {}, false])
  })

  it('is not restored when another has signed in where the plugin was absent', async () => {
    await (await start()).identify('u', { plan: 'pro' })
    stored.set('__user_id', 'v')
    newPage()
    const analytics = await start()
    expect(automatic()).toMatchObject({ userId: undefined })
    await analytics.track('e')
    expect([hits[0].userId, hits[0].userProperties]).toEqual(['v', {}])
  })

  it('is restored at the first event when a step changes the id', async () => {
    const hash = ({ payload }) => void (payload.userId &&= `#${payload.userId}`)
    const step = () => pipeline({ to: NAME, plugins: [{ name: 'hash', identify: hash, track: hash }] })
    await (await start({}, step())).identify('u', { plan: 'pro' })
    newPage()
    await (await start({}, step())).track('e')
    expect([hits[0].userId, hits[0].userProperties]).toEqual(['#u', { plan: 'pro' }])
  })

  it.each([
    ['their identify skips GA', (analytics) => analytics.identify('v', {}, { plugins: { [NAME]: false } })],
    [
      'the plugin is disabled',
      async (analytics) => {
        await analytics.plugins.disable(NAME)
        await analytics.identify('v')
        await analytics.plugins.enable(NAME)
      },
    ],
    [
      'they have an instance of their own',
      async (analytics) => {
        await analytics.close()
        stored.clear()
        await start()
      },
    ],
  ])('leaves nothing in gtag for the next user when %s', async (_, change) => {
    const analytics = await start()
    await analytics.identify('u', { plan: 'pro' })
    await change(analytics)
    const { userId, userProperties } = automatic()
    expect([userId, userProperties]).toEqual([undefined, {}])
  })

  it("does not hand an anonymous visitor's traits to another", async () => {
    const analytics = await start()
    await analytics.identify({ plan: 'pro' })
    await analytics.scope({ anonymousId: 'other' }).track('e')
    expect(hits[0].userProperties).toEqual({})
  })

  it('is read as release 0.1 stored it', async () => {
    stored.set('__user_id', 'u')
    stored.set('__ga_user_google-analytics', { v: 1, userId: 'u', properties: { plan: 'pro' } })
    await start()
    expect(automatic()).toMatchObject({ userId: 'u', userProperties: { plan: 'pro' } })
  })

  it('is not read from a format that it does not know', async () => {
    stored.set(KEY, { v: 2, userId: 'u' })
    const analytics = await start()
    expect(automatic().userId).toBeUndefined()
    await analytics.identify('v')
    expect(stored.get(KEY)).toEqual({ v: 2, userId: 'u' })
  })
})
