import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { bundle, launchChromium } from '../index'
import { withDestinations, withSdks } from './apps'
import { differences } from './differences'
import { visit } from './visit'

const VENDORS = ['segment', 'amplitude', 'mixpanel', 'posthog']
const DEVICES = {
  'a Mac':
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36',
  'an iPhone':
    'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4_1 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1',
  'an Android phone':
    'Mozilla/5.0 (Linux; Android 14; SM-S918B) AppleWebKit/537.36 (KHTML, like Gecko) SamsungBrowser/25.0 Chrome/121.0.0.0 Mobile Safari/537.36',
}

/** What `@x/device`, `@x/session` and `@x/ecommerce` supply, and Amplitude's `$identify` for a direct visit. */
const NEEDS_A_PLUGIN =
  /\$(os|browser|device$|device_type|screen_|viewport_)|timezone|userAgentData|session_id|revenueType|^\$identify$/

let browser
const visits = {}

beforeAll(async () => {
  browser = await launchChromium()
  const sdks = await bundle(withSdks())
  const ours = await bundle(withDestinations(['session', 'attribution', 'device', 'ecommerce']))
  for (const [device, userAgent] of Object.entries(DEVICES)) {
    visits[device] = {
      theirs: await visit(browser, sdks, userAgent),
      ours: await visit(browser, ours, userAgent),
    }
  }
})
afterAll(() => browser?.close())

/** The names in the first column of the README's table of differences, as patterns. `*` is any text. */
function listedFor(vendor) {
  const readme = readFileSync(
    new URL(`../../../../packages/destinations/${vendor}/README.md`, import.meta.url),
    'utf8',
  )
  const section = readme.split(/^## /m).find((text) => text.startsWith('Differences from')) ?? ''
  const cells = [...section.matchAll(/^\|([^|]*)\|/gm)].map(([, cell]) => cell).join()
  const escape = (name) => name.replace(/[$.[\]]/g, '\\$&').replaceAll('*', '.*')
  return [...cells.matchAll(/`([^`]+)`/g)].map(([, name]) => new RegExp(`^${escape(name)}$`))
}

const between = ({ theirs, ours }, vendor) => differences(theirs.received[vendor], ours.received[vendor])
const except = (found, patterns) =>
  Object.entries(found)
    .filter(([field]) => !patterns.some((pattern) => pattern.test(field)))
    .map((entry) => entry.join(' in '))

describe.each(VENDORS)('%s', (vendor) => {
  it.each(Object.keys(DEVICES))(
    'gets from %s what its own SDK sends, but for the fields in the README',
    (device) => {
      expect(except(between(visits[device], vendor), listedFor(vendor))).toEqual([])
    },
  )

  it('has no field listed in the README that is in fact equal', () => {
    const fields = Object.values(visits).flatMap((pair) => Object.keys(between(pair, vendor)))
    expect(listedFor(vendor).filter((pattern) => !fields.some((field) => pattern.test(field)))).toEqual([])
  })
})

describe('the fields that are listed because they differ on some events only', () => {
  const valuesOf = (vendor, read) => visits['a Mac'].ours.received[vendor].map(read)

  it('gives Mixpanel the tags on each event of the paid visit, and on none of the direct one', () => {
    const tags = valuesOf('mixpanel', ({ properties }) => properties && (properties.utm_source ?? 'none'))
    expect(tags.filter(Boolean)).toEqual(['google', 'google', 'google', 'none'])
  })

  it('gives Amplitude and PostHog the paid landing as the first visit, on both visits', () => {
    const amplitude = valuesOf('amplitude', (event) => event.user_properties?.$setOnce?.initial_gclid)
    const posthog = valuesOf('posthog', (event) => event.properties.$set_once?.$initial_gclid)
    expect(amplitude.filter(Boolean)).toEqual(['abc', 'abc'])
    expect(posthog).toEqual(['abc', 'abc', 'abc', undefined, 'abc'])
  })
})

describe('with no other plugin', () => {
  let bare
  beforeAll(async () => {
    bare = await visit(browser, await bundle(withDestinations([])), DEVICES['a Mac'])
  })

  it.each(VENDORS)('%s still gets the referrer, host, tags and click ids', (vendor) => {
    const found = between({ ...visits['a Mac'], ours: bare }, vendor)
    expect(except(found, [...listedFor(vendor), NEEDS_A_PLUGIN])).toEqual([])
  })

  it('gives Segment a campaign on the tagged page alone, as its SDK does', () => {
    const campaigns = (mock) => mock.received.segment.map(({ context }) => context.campaign)
    expect(campaigns(bare)).toEqual(campaigns(visits['a Mac'].theirs))
  })

  it('asks Mixpanel for no preflight', () => {
    expect(bare.preflights).toContain('amplitude/2/httpapi')
    expect(bare.preflights.filter((path) => path.startsWith('mixpanel'))).toEqual([])
  })
})
