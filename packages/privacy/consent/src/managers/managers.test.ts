// OneTrust and Cookiebot publish no library, so they are mocks. The other three are tested for real in Chromium.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { cookiebot, cookieConsent, klaro, oneTrust, tcf } from '.'

let page, warn
beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('window', (page = new EventTarget()))
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

function connect(manager) {
  const choices = []
  const stop = manager((categories) => choices.push(categories))
  return { choices, stop }
}
const only = (...granted) =>
  Object.fromEntries(['analytics', 'functional', 'marketing'].map((name) => [name, granted.includes(name)]))

function showOneTrust(groups, isAnswered) {
  page.OneTrust = { IsAlertBoxClosed: () => isAnswered }
  page.OnetrustActiveGroups = `,${groups.join()},`
  page.dispatchEvent(new CustomEvent('OneTrustGroupsUpdated', { detail: groups }))
}

function showCookiebot(consent, hasResponse) {
  page.Cookiebot = { hasResponse, consent: { necessary: true, ...consent } }
  page.dispatchEvent(new Event(consent.statistics ? 'CookiebotOnAccept' : 'CookiebotOnDecline'))
}

describe.each([
  [
    'oneTrust',
    oneTrust,
    (agrees, isAnswered) => showOneTrust(agrees ? ['C0001', 'C0002'] : ['C0001'], isAnswered),
  ],
  ['cookiebot', cookiebot, (agrees, isAnswered) => showCookiebot({ statistics: agrees }, isAnswered)],
])('%s', (_, manager, show) => {
  it('loads late, says nothing until the answer, and then follows each change', () => {
    const { choices } = connect(manager())
    vi.advanceTimersByTime(5000)
    show(false, false)
    vi.advanceTimersByTime(60_000)
    expect([choices, warn.mock.calls]).toEqual([[], []])
    show(true, true)
    show(false, true)
    expect(choices).toEqual([only('analytics'), only()])
  })

  it('gives an earlier answer at once', () => {
    show(true, true)
    expect(connect(manager()).choices).toEqual([only('analytics')])
  })

  it('takes an answer that is taken back for a withdrawal', () => {
    show(true, true)
    const { choices } = connect(manager())
    show(false, false)
    expect(choices.at(-1)).toEqual(only())
  })

  it('stops when it is disconnected', () => {
    const { choices, stop } = connect(manager())
    stop()
    show(true, true)
    expect([choices, vi.getTimerCount()]).toEqual([[], 0])
  })
})

describe('oneTrust', () => {
  it('needs each group of a category, by its whole id', () => {
    showOneTrust(['C0001', 'C00021', 'C0004'], true)
    const { choices } = connect(oneTrust({ categories: { ads: ['C0004', 'C0005'], core: 'C0001' } }))
    expect(choices).toEqual([{ ...only('marketing'), ads: false, core: true }])
  })

  it('takes the groups as they are where no banner is shown', () => {
    showOneTrust(['C0002'], false)
    page.OneTrust.GetDomainData = () => ({ ShowAlertNotice: false })
    expect(connect(oneTrust()).choices).toEqual([only('analytics')])
  })

  it('hears an answer whose event comes before the banner closes', () => {
    const { choices } = connect(oneTrust())
    showOneTrust(['C0002'], false)
    page.OneTrust.IsAlertBoxClosed = () => true
    vi.advanceTimersByTime(60_000)
    expect([choices, vi.getTimerCount()]).toEqual([[only('analytics')], 0])
  })
})

it.each([tcf, oneTrust, cookiebot, cookieConsent, klaro])(
  '%o warns once if its manager never loads',
  (manager) => {
    // What a page has before the scripts run: a stub, and elements that are globals by their ids.
    Object.assign(page, { OneTrust: {}, Cookiebot: {}, CookieConsent: {}, klaro: {}, __tcfapi() {} })
    const { choices } = connect(manager())
    vi.advanceTimersByTime(60_000)
    expect([choices, warn.mock.calls]).toEqual([[], [[expect.stringContaining('has not loaded')]]])
  },
)

it.each([
  [tcf, { categorys: {} }, 'Did you mean "categories"?'],
  [tcf, { categories: { analytics: '1' } }, 'tcf: "categories.analytics" must be a whole number'],
  [tcf, { categories: { analytics: [] } }, '"categories.analytics" must be'],
  [tcf, { vendors: { ads: 755 } }, '"vendors.ads" must be for a category'],
  [oneTrust, { categories: ['C0002'] }, 'oneTrust: "categories" must be an object'],
  [cookiebot, { categories: { analytics: 'analytics' } }, 'one of necessary, preferences'],
  [cookieConsent, { api: {} }, 'cookieConsent: "api" must be the whole module'],
  [klaro, { services: {} }, 'klaro: "services" must be one of categories, api'],
])('%o refuses %j', (manager, options, message) => expect(() => manager(options)).toThrow(message))
