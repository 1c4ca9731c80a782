import { expect, it } from 'vitest'
import { soon, useDemo } from './visit'

const visit = useDemo()

it('fills the queues in an outage, keeps them through a reload, and drains them after it', async () => {
  const { page, press, arrivals } = await visit()
  const counts = async (count) => (await page.locator(`[data-count=${count}]`).allTextContents()).map(Number)
  const outage = page.getByRole('switch', { name: 'Collector outage' })
  await press('Allow')
  await press('Queue')
  await soon(() => counts('delivered')).toEqual([2, 2])

  await Promise.all([page.waitForResponse('**/outage'), outage.check()])
  await press('Send 10 orders')
  await soon(() => counts('queued')).toEqual([10, 10])
  await soon(async () => Math.min(...(await counts('retried')))).toBeGreaterThan(0)

  await page.reload()
  await press('Queue')
  await soon(() => counts('queued')).toEqual([12, 12])
  expect(await arrivals('segment', 'Order Completed')).toEqual([])
  await soon(() => outage.isChecked()).toBe(true)
  await outage.uncheck()

  await soon(() => counts('queued')).toEqual([0, 0])
  const totals = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
  expect((await arrivals('segment', 'Order Completed')).map((body) => body.properties.revenue)).toEqual(
    totals,
  )
  expect((await arrivals('webhook', 'order_completed')).map((body) => body.properties.revenue)).toEqual(
    totals,
  )
})

it('shows the order as a row in PostgreSQL, beside a funnel that follows new visitors', async () => {
  const { page, press } = await visit()
  const cells = (table) =>
    page.getByRole('table', { name: table }).locator('tbody td:not(.bar)').allTextContents()
  const funnel = async () => (await cells('Funnel')).map(Number)
  await press('Allow')
  await press('Collector')
  await press('Add to cart: Hand grinder')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await press('Continue')
  await page.getByRole('link', { name: 'Cart' }).click()
  await press('Check out · $89')
  const [orderId] = (await page.getByText('is brewing').textContent()).match(/o-\d+/)

  await expect
    .poll(async () => (await cells('Latest orders')).slice(0, 4), { timeout: 120_000 })
    .toEqual([orderId, 'customer-42', expect.stringMatching(/^Chrom/), '89'])
  await soon(async () => (await funnel())[2]).toBe(1)
  const [viewed, added] = await funnel()
  await press('Send 10 more visitors')
  await soon(funnel).toEqual([viewed + 10, added + 6, 3])

  await page.setViewportSize({ width: 360, height: 740 })
  const panel = page.getByRole('region', { name: 'Collector' })
  expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0)
})

it('marks a filter’s error in place, and applies a right one to the next event', async () => {
  const { page, press, group, arrivals } = await visit()
  const editor = page.getByRole('region', { name: 'Filters' })
  await press('Allow')
  await press('Filters')
  await editor.getByLabel('Condition').fill('properties.revenue < # 50')
  await soon(() => editor.getByRole('alert').textContent()).toContain('column 22: expected')
  expect(await editor.locator('mark').textContent()).toBe('#')
  expect(await editor.getByRole('button', { name: 'Apply' }).isDisabled()).toBe(true)

  await editor.getByLabel('Condition').fill('properties.revenue < 50')
  await press('Apply')
  await press('Send a $20 order')
  await soon(() => group('Destination segment').textContent()).toContain('dropped by filters')
  await press('Send a $80 order')
  await soon(() => arrivals('webhook', 'order_completed')).toHaveLength(2)
  await soon(() => arrivals('segment', 'Order Completed')).toMatchObject([{ properties: { revenue: 80 } }])

  await press('Remove rule')
  await press('Send a $20 order')
  await soon(() => arrivals('segment', 'Order Completed')).toHaveLength(2)
})

it('changes the next event with a live script, with no reload, under a policy without unsafe-eval', async () => {
  const { page, press, arrivals, requests } = await visit()
  const editor = page.getByRole('region', { name: 'Live script' })
  const last = async () => (await arrivals('segment', 'Order Completed')).map((body) => body.properties)
  const run = async (source) => {
    await editor.getByRole('textbox').fill(source)
    await press('Run script')
  }
  await press('Allow')
  await press('Live script')
  expect(requests.filter((url) => url.includes('.wasm'))).toEqual([])

  const example = await editor.getByRole('textbox').inputValue()
  await run(example.replace('bigOrder', 'editedOrder'))
  await editor.getByText('Running.').waitFor()
  await press('Send a $80 order')
  await soon(last).toMatchObject([{ editedOrder: true }])

  await run('// fine\nnot a script')
  await soon(() => editor.getByRole('alert').textContent()).toMatch(/line 2/i)
  await press('Send a $80 order')
  await soon(last).toMatchObject([{ editedOrder: true }, { editedOrder: true }])

  expect(requests.filter((url) => url === page.url())).toHaveLength(1)
  for (const url of [page.url(), page.workers()[0].url()]) {
    const policy = (await fetch(url)).headers.get('content-security-policy')
    expect(policy).toBe("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'")
  }
})

it('joins a click on Add to cart to the earlier product response', async () => {
  const { page, press, group, arrivals } = await visit()
  // A price that the page's code cannot know, in the response that the choice below asks for.
  await page.route('**/api/products', (route) =>
    route.fulfill({ json: { products: [{ id: 'mug', name: 'Stoneware mug', price: 777, badge: '' }] } }),
  )
  await press('Allow')
  await page.getByText('$777').waitFor()
  await press('Signals')
  await press('Add to cart: Stoneware mug')

  await soon(() => group('Latest join').textContent()).toMatch(/api\/products.*Add to cart.*price: 777/)
  await soon(() => arrivals('segment', 'Product Added')).toMatchObject([
    { properties: { productId: 'mug', price: 777 }, context: { __eventOrigin: { type: 'Signal' } } },
  ])
})
