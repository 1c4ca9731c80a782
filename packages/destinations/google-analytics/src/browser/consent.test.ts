// @vitest-environment happy-dom
import { consent } from '@x/consent'
import { describe, expect, it } from 'vitest'
import { automatic, hits, KEY, NAME, newPage, scripts, start, stored } from '../../test/page'

describe('consent and switching off', () => {
  const signals = (analytics, ads) => ({
    analytics_storage: analytics,
    ad_storage: ads,
    ad_user_data: ads,
    ad_personalization: ads,
  })

  it('sets the defaults, then follows each choice', async () => {
    const analytics = await start({ consentDefault: signals('denied', 'denied') })
    expect(automatic().consent).toEqual(signals('denied', 'denied'))
    analytics.dispatch({ type: 'consentChanged', categories: { analytics: true, marketing: true } })
    expect(automatic().consent).toEqual(signals('granted', 'granted'))
    analytics.dispatch({ type: 'consentChanged', categories: { analytics: true } })
    expect(automatic().consent).toEqual(signals('granted', 'denied'))
  })

  it('touches nothing behind a gate, then gives the choice before config', async () => {
    let open = false
    const analytics = await start({}, { name: 'gate', gate: () => (open ? undefined : false) })
    analytics.dispatch({ type: 'consentChanged', categories: { analytics: true } })
    await analytics.reset()
    expect([scripts, globalThis.dataLayer.length]).toEqual([[], 0])
    open = true
    await analytics.track('e')
    await analytics.flush()
    expect([...globalThis.dataLayer[0]]).toEqual(['consent', 'default', signals('granted', 'denied')])
  })

  it("takes the choice from an event's stamp if it has missed the announcement", async () => {
    await (
      await start()
    ).track('e', {}, { context: { consent: { categoryPreferences: { analytics: true } } } })
    expect(hits[0].consent).toEqual(signals('granted', 'denied'))
  })

  it('follows the consent plugin through a grant, a withdrawal and a return visit', async () => {
    const analytics = await start({}, consent())
    await analytics.identify('u', { plan: 'pro' })
    expect([scripts, [...stored]]).toEqual([[], []])
    analytics.plugins.consent.set({ analytics: true })
    await analytics.flush()
    expect(automatic()).toMatchObject({ userId: 'u', consent: signals('granted', 'denied') })
    newPage()
    const returning = await start({}, consent())
    expect(automatic()).toMatchObject({ userId: 'u', consent: signals('granted', 'denied') })
    returning.plugins.consent.set({ analytics: false })
    await returning.flush()
    expect([automatic(), stored.has(KEY)]).toEqual([undefined, false])
  })

  it('stops the vendor while disabled, and after close', async () => {
    const analytics = await start({}, { name: 'other' })
    await analytics.plugins.disable('other')
    expect(automatic()).toBeDefined()
    await analytics.plugins.disable(NAME)
    expect(automatic()).toBeUndefined()
    await analytics.plugins.enable(NAME)
    expect(automatic()).toBeDefined()
    await analytics.close()
    expect(automatic()).toBeUndefined()
    await start()
    expect(automatic()).toBeDefined()
  })

  it("never lifts the site's own opt-out", async () => {
    globalThis['ga-disable-G-A'] = true
    const analytics = await start()
    await analytics.plugins.disable(NAME)
    await analytics.plugins.enable(NAME)
    await analytics.track('e')
    expect(hits).toEqual([])
  })

  it('stops and erases at a purge that lists it, until an event is let through', async () => {
    const analytics = await start()
    await analytics.identify('u', { plan: 'pro' })
    analytics.dispatch({ type: 'purge', plugins: ['other'] })
    expect(automatic().userId).toBe('u')
    analytics.dispatch({ type: 'purge', plugins: [NAME] })
    expect([automatic(), stored.has(KEY)]).toEqual([undefined, false])
    await analytics.track('e')
    expect(hits.map(({ userProperties }) => userProperties)).toEqual([{}])
  })

  it('hears a reset and a purge while disabled', async () => {
    const analytics = await start()
    await analytics.identify('u')
    await analytics.plugins.disable(NAME)
    await analytics.reset()
    await analytics.plugins.enable(NAME)
    expect(automatic()).toMatchObject({ userId: undefined })
    await analytics.plugins.disable(NAME)
    analytics.dispatch({ type: 'purge', plugins: [NAME] })
    await analytics.plugins.enable(NAME)
    expect(automatic()).toBeUndefined()
  })

  it('does not resume on a choice that may have changed while it was disabled', async () => {
    const analytics = await start()
    analytics.dispatch({ type: 'consentChanged', categories: { analytics: true, marketing: true } })
    await analytics.plugins.disable(NAME)
    await analytics.plugins.enable(NAME)
    expect(automatic()).toBeUndefined()
    await analytics.track('e', {}, { context: { consent: { categoryPreferences: { analytics: true } } } })
    expect(hits[0].consent).toEqual(signals('granted', 'denied'))
  })
})
