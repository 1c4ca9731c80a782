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
  expect((await arrivals('segment', 'Order Completed')).map((body) => body.properties.orderTotal)).toEqual(
    totals,
  )
  expect((await arrivals('webhook', 'order_completed')).map((body) => body.properties.order_total)).toEqual(
    totals,
  )
})

it('marks a filter’s error in place, and applies a right one to the next event', async () => {
  const { page, press, group, arrivals } = await visit()
  const editor = page.getByRole('region', { name: 'Filters' })
  await press('Allow')
  await press('Filters')
  await editor.getByLabel('Condition').fill('properties.orderTotal < # 50')
  await soon(() => editor.getByRole('alert').textContent()).toContain('column 25: expected')
  expect(await editor.locator('mark').textContent()).toBe('#')
  expect(await editor.getByRole('button', { name: 'Apply' }).isDisabled()).toBe(true)

  await editor.getByLabel('Condition').fill('properties.orderTotal < 50')
  await press('Apply')
  await press('Send a $20 order')
  await soon(() => group('Destination segment').textContent()).toContain('dropped by filters')
  await press('Send a $80 order')
  await soon(() => arrivals('webhook', 'order_completed')).toHaveLength(2)
  await soon(() => arrivals('segment', 'Order Completed')).toMatchObject([{ properties: { orderTotal: 80 } }])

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

  await soon(() => group('Latest join').textContent()).toMatch(/api\/products.*Add to cart.*unitPrice: 777/)
  await soon(() => arrivals('segment', 'Product Added')).toMatchObject([
    { properties: { productId: 'mug', unitPrice: 777 }, context: { __eventOrigin: { type: 'Signal' } } },
  ])
})
