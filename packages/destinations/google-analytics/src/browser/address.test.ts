// @vitest-environment happy-dom
import { expect, it } from 'vitest'
import { hits, start } from '../../test/page'

function visit(path, canonical) {
  history.replaceState(null, '', path)
  document.head.innerHTML = canonical ? `<link rel="canonical" href="${canonical}">` : ''
}
const sent = () => hits[0].params.page_location?.replace(location.origin, '')

it.each([
  ['/p?id=7&gclid=abc', '/p?id=7'],
  ['/p/red?utm_source=ads', 'https://example.com/p'],
  ['/#/cart', undefined],
  ['/?a=1#/cart', '/'],
  ['/p?gclid=abc', 'http://['],
])('sends the address visited, %s, whatever the canonical link %s', async (path, canonical) => {
  visit(path, canonical)
  await (await start()).page()
  expect(sent()).toBe(path)
})

it('keeps the tags of a view that is held until the visitor has moved on', async () => {
  let isOpen = false
  const analytics = await start({}, { name: 'gate', gate: () => (isOpen ? undefined : false) })
  visit('/p?id=7&gclid=abc&token=t', '/p?id=7')
  await analytics.page()
  visit('/next', '/next')
  isOpen = true
  analytics.recheckGates()
  await analytics.flush()
  expect(sent()).toBe('/p?id=7&gclid=abc')
})

it("sends the app's own address as it is, and one that a step has cleaned", async () => {
  visit('/p?id=7&token=t&gclid=abc')
  const clean = {
    name: 'clean',
    pageStart: ({ payload }) => void (payload.properties.url &&= payload.properties.url.split('&')[0]),
  }
  const analytics = await start({}, clean)
  await analytics.page()
  await analytics.page({ url: 'https://example.com/virtual' })
  expect([sent(), hits[1].params.page_location]).toEqual(['/p?id=7', 'https://example.com/virtual'])
})

it('keeps the tags of an address that has to be cut', async () => {
  visit(`/p?state=${'s'.repeat(1000)}&gclid=abc`)
  await (await start()).track('e')
  expect(sent()).toMatch(/^\/p\?gclid=abc&state=s+$/)
})

it.each([{ url: 7 }, { url: { href: 1 } }, { url: null, search: [] }, { title: {}, referrer: false }])(
  'still sends a view with the page data %j',
  async (properties) => {
    visit('/p')
    await (await start()).page(properties)
    expect(sent()).toBe('/p')
  },
)
