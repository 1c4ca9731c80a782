import { expect, it } from 'vitest'
import { soon, useDemo } from './visit'

const visit = useDemo()

it('shows a pipeline at work on the first screen, with no click and no scrolling', async () => {
  const { page, group } = await visit({ viewport: { width: 1280, height: 720 } })

  expect(await group('Pipeline pipeline').textContent()).toMatch(/− searchTerm.*listName → list_name/)
  expect(await group('Destination google-analytics').textContent()).toContain('list_name: "Brewing"')
  expect(await group('Destination segment').textContent()).toContain('listName: "Brewing"')
  const { y, height } = await group('Destination segment').boundingBox()
  expect(y + height).toBeLessThan(720)
  expect(await page.getByRole('banner').textContent()).toContain('local stand-in for gtag')
  expect(await page.locator('#lab section:visible').count()).toBe(0)
})

it('sends an order to GA as a purchase, to the webhook in snake_case and to Segment as it was tracked', async () => {
  const { page, press, group, arrivals } = await visit()
  await press('Allow')
  await press('Add to cart: Gooseneck kettle')
  await press('Add to cart: Stoneware mug')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await press('Continue')
  await page.getByRole('link', { name: 'Cart' }).click()
  await press('Check out · $86')
  const [orderId] = (await page.getByText('is brewing').textContent()).match(/o-\d+/)

  const lines = [
    ['kettle', 'Gooseneck kettle', 68],
    ['mug', 'Stoneware mug', 18],
  ]
  const products = (idKey, nameKey) =>
    lines.map(([id, name, price]) => ({ [idKey]: id, [nameKey]: name, price, quantity: 1 }))
  const cleaned = { revenue: 86, currency: 'USD', contact_email: '[redacted]', store_region: 'eu' }
  const purchase = { ...cleaned, transaction_id: orderId, value: 86, items: products('item_id', 'item_name') }
  const snake = { ...cleaned, order_id: orderId, products: products('product_id', 'name') }
  const camel = {
    orderId,
    revenue: 86,
    currency: 'USD',
    coupon: null,
    contactEmail: '[redacted]',
    storeRegion: 'eu',
    products: products('productId', 'name'),
  }
  const pageParams = {
    page_location: page.url(),
    page_title: await page.title(),
  }
  const sent = async (destination, name, user, data) =>
    (await arrivals(destination, name)).map((body) => [body[user], body[data]])
  await soon(() => sent('google-analytics', 'purchase', 'user_id', 'params')).toEqual([
    ['customer-42', { ...purchase, ...pageParams }],
  ])
  await soon(() => sent('webhook', 'order_completed', 'userId', 'properties')).toEqual([
    ['customer-42', snake],
  ])
  await soon(() => sent('segment', 'Order Completed', 'userId', 'properties')).toEqual([
    ['customer-42', camel],
  ])

  expect(await group('Destination google-analytics').textContent()).toMatch(/purchase.*transaction_id.*items/)
  expect(await arrivals('google-analytics', 'page_view')).toHaveLength(3)
  const everything = await Promise.all(
    ['google-analytics', 'webhook', 'segment'].map((name) => arrivals(name)),
  )
  expect(JSON.stringify(everything)).not.toContain('you@example.com')
  expect(await page.getByText('Problems (').count()).toBe(0)

  await press('Collector')
  await page.getByRole('region', { name: 'Collector' }).getByText('segment Order Completed').waitFor()
})

it('lets the visitor switch a step off, break a destination and send an event of their own', async () => {
  const { page, press, group, arrivals } = await visit()
  await press('Allow')
  await soon(() => arrivals('google-analytics', 'view_item_list')).toHaveLength(1)
  await page.getByRole('switch', { name: 'pipeline/snakecase' }).click()
  await page.getByRole('switch', { name: 'Break Google Analytics' }).check()
  await press('New event')
  await page.getByLabel('Event name').fill('<b>Mine</b>')
  await press('Send')

  await soon(() => group('Destination google-analytics').textContent()).toMatch(/failed.*gtag is broken/)
  await soon(async () => (await arrivals('webhook', '<b>Mine</b>')).map((body) => body.properties)).toEqual([
    { buttonText: 'Try it', storeRegion: 'eu' },
  ])
  await press('Collector')
  await page.getByText('webhook <b>Mine</b>').waitFor()

  await page.getByRole('switch', { name: 'Break Google Analytics' }).uncheck()
  await press('Send again')
  await soon(() => group('Destination google-analytics').textContent()).toContain('accepted')
})

it('blocks an event that breaks the tracking plan, and names the field', async () => {
  const { press, group, arrivals } = await visit()
  await press('Allow')
  await press('Schema')
  await press('Send an order with a negative total')
  await soon(() => group('Destination segment').textContent()).toMatch(/dropped by schema.*revenue/)

  await press('Send a $80 order')
  await soon(() => arrivals('segment', 'Order Completed')).toMatchObject([{ properties: { revenue: 80 } }])
})

it('can be shopped by keyboard alone at phone width, where nothing scrolls sideways', async () => {
  const { page, press, arrivals } = await visit({ viewport: { width: 360, height: 740 } })
  async function tabTo(name, key = 'Tab') {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press(key)
      const focused = await page.evaluate(() => document.activeElement.textContent)
      if (focused.startsWith(name)) return page.keyboard.press('Enter')
    }
    throw new Error(`The keyboard does not reach ${name}`)
  }

  await tabTo('Allow')
  await tabTo('Add to cart')
  await tabTo('Cart', 'Shift+Tab')
  await tabTo('Check out')
  await soon(() => arrivals('segment', 'Order Completed')).toMatchObject([{ properties: { revenue: 68 } }])

  for (const panel of ['Code', 'Collector', 'Queue', 'Filters', 'Live script', 'Signals', 'Schema']) {
    await press(panel)
    await page
      .getByRole('region', { name: panel, exact: true })
      .getByText('Loading…')
      .waitFor({ state: 'hidden' })
    const overflow = (element) => element.scrollWidth - element.clientWidth
    expect(await page.getByRole('region', { name: panel, exact: true }).evaluate(overflow), panel).toBe(0)
    expect(await page.locator('html').evaluate(overflow), panel).toBe(0)
  }
})
