// Set-ups in which "Accept all" could pass for a refusal.
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { cookiebot, cookieConsent, klaro, oneTrust, tcf } from '.'

let page, warn
beforeEach(() => {
  vi.stubGlobal('window', (page = new EventTarget()))
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** The last choice that the adapter passes on, when the manager fires `event` after it has connected. */
function choiceOf(manager, event = 'none') {
  let choice
  const stop = manager((categories) => (choice = categories))
  page.dispatchEvent(new Event(event))
  stop()
  return choice
}

it.each([tcf, oneTrust, cookiebot, cookieConsent, klaro])(
  '%o says so if it is passed uncalled',
  (adapter) => {
    expect(() => choiceOf(adapter)).toThrow(`"manager" must be ${adapter.name}(), with the parentheses`)
  },
)

it("klaro leaves out of a purpose the embeds that Klaro's Accept all does not reach", () => {
  const services = [
    { name: 'stats', purposes: ['analytics'] },
    { name: 'ads', purposes: ['marketing'] },
    { name: 'video', purposes: ['marketing'], contextualConsentOnly: true },
  ]
  const savedConsents = { stats: true, ads: true, video: false }
  const manager = { confirmed: true, config: { services }, savedConsents, watch() {}, unwatch() {} }
  const adapter = klaro({ api: { getManager: () => manager }, categories: { embeds: 'video' } })
  expect(choiceOf(adapter)).toMatchObject({ marketing: true, embeds: false })
})

it.each([
  [undefined, [[expect.stringContaining('no category "analytics"')]]],
  [{ analytics: 'statistics' }, []],
])(
  'cookieConsent with the categories %j warns once of a name that the banner lacks',
  (categories, warnings) => {
    const api = {
      validConsent: () => true,
      acceptedCategory: (name) => name === 'statistics',
      getConfig: () => ({ categories: { necessary: {}, statistics: {} } }),
    }
    expect(choiceOf(cookieConsent({ api, categories }), 'cc:onChange').analytics).toBe(!!categories)
    expect(warn.mock.calls).toEqual(warnings)
  },
)

it.each([
  [',1,2,4,', undefined, [[expect.stringContaining('(1, 2, 4)')]]],
  [',1,2,4,', { analytics: '2' }, []],
  [',C0001,', undefined, []],
])(
  'oneTrust with the groups %s and the categories %j warns once if the ids differ',
  (groups, categories, warnings) => {
    Object.assign(page, { OneTrust: { IsAlertBoxClosed: () => true }, OnetrustActiveGroups: groups })
    expect(choiceOf(oneTrust({ categories }), 'OneTrustGroupsUpdated').analytics).toBe(!!categories)
    expect(warn.mock.calls).toEqual(warnings)
  },
)
