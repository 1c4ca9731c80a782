import Analytics from '@x/core'
import { recorder } from '@x/testing'
import { expect, it } from 'vitest'
import { ecommerce } from './index'

async function track(event, properties, options) {
  const vendor = recorder({ name: 'vendor' })
  const analytics = Analytics({ plugins: [ecommerce(options), vendor] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await analytics.track(event, properties)
  return { sent: vendor.events[0].properties, form: vendor.events[0].ecommerce, errors }
}
const inYen = { revenue: 2500, products: [{ sku: 'a', price: 2500, currency: 'jpy' }] }

it('does not give the default currency to an order whose products name another', async () => {
  const { sent, form, errors } = await track('Order Completed', inYen, { currency: 'EUR' })
  expect([sent, form.value, form.products[0].price]).toEqual([inYen, undefined, undefined])
  expect(errors).toEqual([expect.stringMatching(/has no "currency".*A product's currency does not count/)])
})

it('gives the default currency to an order whose products name the same', async () => {
  const { form, errors } = await track('Order Completed', inYen, { currency: 'JPY' })
  expect([form.value, form.currency, errors]).toEqual([2500, 'JPY', []])
})

it("keeps a product's currency beside its price if the event has none", async () => {
  const { form } = await track('Cart Viewed', { products: inYen.products })
  expect(form.products).toEqual([{ sku: 'a', price: 2500, currency: 'jpy' }])
})

it("checks a product's discount as it does the price", async () => {
  const products = [{ discount: '1,50' }, { discount: '1.50' }]
  const { form, errors } = await track('Order Completed', { revenue: 9, currency: 'EUR', products })
  expect([form.value, form.products]).toEqual([9, [{}, { discount: 1.5 }]])
  expect(errors).toEqual([expect.stringContaining('"products[0].discount"')])
  expect((await track('Order Completed', { products })).form.products).toEqual([{}, {}])
})

it.each([
  ['quantities', { price: 15, quantity: -2 }, { price: -5, quantity: -1 }],
  ['prices', { price: -15, quantity: 2 }, { price: 5, quantity: 1 }],
  ['extras only', { price: 15, quantity: 2 }, { price: -5, quantity: 1 }],
])('gives a refund with negative %s the signs of the order', async (_, goods, voucher) => {
  const refund = { currency: 'EUR', tax: -5, shipping: -2, products: [goods, voucher] }
  const { form, sent } = await track('Order Refunded', refund)
  expect(form).toMatchObject({
    value: 25,
    properties: { tax: 5, shipping: 2 },
    products: [
      { price: 15, quantity: 2 },
      { price: -5, quantity: 1 },
    ],
  })
  expect(sent).toEqual(refund)
})
