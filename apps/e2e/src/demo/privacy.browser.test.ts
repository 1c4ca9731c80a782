import { expect, it } from 'vitest'
import { soon, useDemo } from './visit'

const visit = useDemo()

const stored = (page) =>
  page.evaluate(async () => [
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()).map(({ name }) => `database ${name}`),
    ...(await cookieStore.getAll()).map(({ name }) => `cookie ${name}`),
  ])
const TO_VENDORS = /\/(vendors|collector\/v1)\//
const toVendors = (requests) => requests.filter((url) => TO_VENDORS.test(url))

it('stores and sends nothing before consent, releases held events after it, and keeps only the choice on withdrawal', async () => {
  const { page, press, group, arrivals, requests } = await visit()
  await press('Add to cart: House beans')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await press('Continue')
  await soon(() => group('The call').textContent()).toContain('customer-42')
  expect(await group('Destination webhook').textContent()).toContain('held by consent')
  expect(await stored(page)).toEqual([])
  expect(toVendors(requests)).toEqual([])

  await press('Allow')
  const names = async (destination) => (await arrivals(destination)).map(({ event, type }) => event ?? type)
  await soon(() => names('segment')).toEqual([
    'page',
    'Product List Viewed',
    'Product Added',
    'page',
    'identify',
  ])
  await soon(() => names('webhook')).toEqual([
    'page',
    'product_list_viewed',
    'product_added',
    'page',
    'identify',
  ])
  await soon(() => names('google-analytics')).toContain('add_to_cart')
  expect(await stored(page)).toEqual(expect.arrayContaining(['__anon_id', '__user_id']))

  // An event that is still in the queues must go too.
  await page.route(TO_VENDORS, (route) => route.fulfill({ status: 503 }))
  await page.getByRole('link', { name: 'Cart' }).click()
  await soon(() => group('The call').textContent()).toContain('/cart')
  await soon(() => group('Destination segment').textContent()).toContain('accepted')
  await press('Withdraw')
  await soon(() => stored(page)).toEqual(['__consent'])
  await soon(() => group('Destination segment').textContent()).toContain('purged')

  requests.length = 0
  await page.reload()
  await soon(() => group('Destination segment').textContent()).toContain('dropped by consent')
  expect(await stored(page)).toEqual(['__consent'])
  expect(toVendors(requests)).toEqual([])
})

it('drops events while Do Not Track is on, and sends again once it is off', async () => {
  const { page, press, group, arrivals } = await visit()
  await press('Allow')
  await soon(() => arrivals('segment', 'Product List Viewed')).toHaveLength(1)
  await page.getByRole('switch', { name: 'Do Not Track' }).check()
  await press('Schema')
  await press('Send a $80 order')
  await soon(() => group('Destination webhook').textContent()).toContain('dropped by do-not-track')

  const catalog = page.waitForResponse('**/api/products')
  await page.getByRole('switch', { name: 'Do Not Track' }).uncheck()
  await catalog
  await press('Add to cart: House beans')
  await soon(() => arrivals('segment', 'Product Added')).toHaveLength(1)
  expect(await arrivals('segment', 'Order Completed')).toEqual([])
})
