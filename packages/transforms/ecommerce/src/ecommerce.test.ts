import Analytics from '@x/core'
import { dropEmpty } from '@x/drop-empty'
import { composePlugins, namespacePluginHooks, pipeline } from '@x/pipeline'
import { redact } from '@x/redact'
import { snakecase } from '@x/snakecase'
import { checkPlugin, recorder } from '@x/testing'
import { describe, expect, it } from 'vitest'
import { ecommerce } from './index'

const PRODUCTS = [
  { productId: 7, name: 'Mug', price: 19, quantity: 1 },
  { productId: 'p-2', name: 'Beans', price: 3.1, quantity: 3 },
]
const ORDER = {
  orderId: 'o-1',
  currency: 'eur',
  revenue: 25,
  total: 30,
  tax: 2,
  shipping: 3,
  products: PRODUCTS,
}

/** What the destinations `a` and `b` are given, and what is reported. */
async function track(event, properties, plugins = [ecommerce()]) {
  const [a, b] = [recorder({ name: 'a' }), recorder({ name: 'b' })]
  const analytics = Analytics({ plugins: [...plugins, a, b] })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await analytics.track(event, properties)
  return { form: a.events[0].ecommerce, a: a.events[0], b: b.events[0], errors }
}
const order = (changes, plugins) => track('Order Completed', { ...ORDER, ...changes }, plugins)
const step = (change) => ({ name: 'step', trackStart: ({ payload }) => void change(payload.properties) })

describe('the neutral form', () => {
  it('has the checked order, and leaves the event as it was', async () => {
    const { form, a, errors } = await order({ giftNote: 'Hi' })
    expect(form).toEqual({
      event: 'Order Completed',
      action: 'purchase',
      value: 25,
      currency: 'EUR',
      products: [
        { product_id: '7', name: 'Mug', price: 19, quantity: 1 },
        { product_id: 'p-2', name: 'Beans', price: 3.1, quantity: 3 },
      ],
      properties: { order_id: 'o-1', revenue: 25, total: 30, tax: 2, shipping: 3, giftNote: 'Hi' },
    })
    expect([a.event, a.properties, a.options]).toEqual(['Order Completed', { ...ORDER, giftNote: 'Hi' }, {}])
    expect(errors).toEqual([])
  })

  it('is the same before and after snakecase, also with renamed events', async () => {
    const { form } = await order()
    expect((await order({}, [ecommerce(), snakecase({ events: true })])).form).toEqual(form)
    expect((await order({}, [snakecase({ events: true }), ecommerce()])).form).toEqual(form)
    expect((await order({}, [ecommerce(), pipeline({ to: 'a', plugins: [snakecase()] })])).form).toEqual(form)
  })

  it('has one product for an event about one, and needs no currency there', async () => {
    const { form, errors } = await track('Product Added', { productID: 'p', price: '12.50', cartId: 'c' })
    expect(form).toEqual({
      event: 'Product Added',
      action: 'add_to_cart',
      products: [{ product_id: 'p', price: 12.5 }],
      properties: { cart_id: 'c' },
    })
    expect(errors).toEqual([])
  })

  it('keeps both spellings of a key that has two', async () => {
    const { form } = await order({ order_id: 'o-2' })
    expect(form.properties).toMatchObject({ order_id: 'o-2', orderId: 'o-1' })
  })

  it('takes a checkout step for shipping only if it names a method', async () => {
    const actionOf = async (properties) => (await track('Checkout Step Completed', properties)).form.action
    expect([await actionOf({ step: 1 }), await actionOf({ shippingMethod: 'post' })]).toEqual([
      undefined,
      'add_shipping_info',
    ])
  })

  it('is missing for other events', async () => {
    expect((await track('constructor', ORDER)).a).not.toHaveProperty('ecommerce')
  })

  it.each([
    ['pipeline', () => [pipeline({ to: 'a', plugins: [ecommerce()] })]],
    ['namespacePluginHooks', () => namespacePluginHooks(ecommerce(), 'a')],
    [
      'composePlugins',
      () => namespacePluginHooks(composePlugins({ name: 'c', plugins: [ecommerce()] }), 'a'),
    ],
  ])('goes only to the destinations chosen with %s', async (_, plugins) => {
    const { form, b } = await order({}, plugins())
    expect([form.value, b.ecommerce]).toEqual([25, undefined])
  })

  it("follows each destination's own options", async () => {
    const { form, b } = await order({}, [
      pipeline({ to: 'a', plugins: [ecommerce()] }),
      pipeline({ to: 'b', plugins: [ecommerce({ name: 'gross', value: 'total' })] }),
    ])
    expect([form.value, b.ecommerce.value]).toEqual([25, 30])
  })
})

describe('the amount', () => {
  it.each([
    [{ revenue: 0 }, 0],
    [{ revenue: '1250.00' }, 1250],
    [{ revenue: '1.250', currency: 'KWD' }, 1.25],
    [{ revenue: null, subtotal: 22.5 }, 22.5],
    [{ revenue: undefined }, 28.3],
    [{ revenue: undefined, products: [{ price: 0.1 }, { price: 0.2 }] }, 0.3],
    [{ revenue: undefined, products: [{ name: 'Mug' }], total: 40 }, 35],
  ])('of an order with %j is %d', async (changes, value) => {
    expect(await order(changes)).toMatchObject({ form: { value }, errors: [] })
  })

  it.each([{ total: 30, tax: 5 }, { total: -30, tax: 5 }, { total: -30, tax: -5 }, { revenue: -25 }])(
    'of a refund with %j is positive',
    async (amounts) => {
      const { form } = await track('Order Refunded', { orderId: 'o-1', currency: 'EUR', ...amounts })
      expect(form).toMatchObject({ action: 'refund', value: 25 })
    },
  )

  it.each([
    '12,50',
    '1,250.00',
    '1.250',
    '€12',
    '',
    '1e3',
    '0x10',
    NaN,
    Infinity,
    true,
    [12],
    { cents: 1250 },
  ])('is reported once and left out when revenue is %j, and nothing stands in', async (revenue) => {
    const { form, errors } = await order({ revenue })
    expect([form.value, form.properties.revenue]).toEqual([undefined, undefined])
    expect(errors).toEqual([
      'ecommerce: "revenue" of "Order Completed" must be a number such as 12.5, so it was left out',
    ])
  })

  it.each([
    [{ price: '12,50' }, '"products[1].price"'],
    [{ price: 5, quantity: 'two' }, '"products[1].quantity"'],
    [{ price: 5, currency: 'USD' }, '"products[1].currency"'],
    [{ name: 'Free?' }, 'a product has no "price"'],
    ['mug', '"products" of'],
  ])('is not added up from a part of the products when one is %j', async (product, problem) => {
    const { form, errors } = await order({ revenue: undefined, products: [PRODUCTS[0], product] })
    expect([form.value, form.products[0].price, form.products[1]?.price]).toEqual([undefined, 19, undefined])
    expect(errors).toEqual([expect.stringContaining(problem)])
  })

  it.each([
    [undefined, 'has no "currency"'],
    ['€', '"currency" of "Order Completed" must be a code'],
  ])('is left out with every other amount when the currency is %s', async (currency, problem) => {
    const { form, errors } = await order({ currency })
    expect(form).toEqual({
      event: 'Order Completed',
      action: 'purchase',
      products: [
        { product_id: '7', name: 'Mug', quantity: 1 },
        { product_id: 'p-2', name: 'Beans', quantity: 3 },
      ],
      properties: { order_id: 'o-1' },
    })
    expect(errors).toEqual([expect.stringContaining(problem)])
  })

  it.each([
    [{ revenue: -5 }, 'is negative'],
    [{ revenue: null, total: null, products: [] }, 'has no amount'],
  ])('is reported for an order with %j', async (changes, problem) => {
    const { form, errors } = await order(changes)
    expect([form.value, errors]).toEqual([undefined, [expect.stringContaining(problem)]])
  })

  it('gets the default currency only where the event names none', async () => {
    const currencyOf = async (currency) =>
      (await order({ currency }, [ecommerce({ currency: 'chf' })])).form.currency
    expect(await Promise.all([undefined, 'USD', '$'].map(currencyOf))).toEqual(['CHF', 'USD', undefined])
  })

  it('is reported even if a later step tidies the bad value away', async () => {
    const { form, errors } = await order({ revenue: NaN }, [ecommerce(), dropEmpty()])
    expect([form.value, errors]).toEqual([undefined, [expect.stringContaining('"revenue"')]])
  })
})

describe('later steps', () => {
  it('decide what each destination gets', async () => {
    const hide = pipeline({ to: 'a', plugins: [redact(), step((properties) => delete properties.products)] })
    const { a, b } = await order({ coupon: 'ada@example.com' }, [ecommerce(), hide])
    expect(JSON.stringify(a)).not.toMatch(/ada@|Mug/)
    expect(b.ecommerce).toMatchObject({ properties: { coupon: 'ada@example.com' }, products: { length: 2 } })
  })

  it.each([
    ['revenue', {}, (properties) => delete properties.revenue],
    ['a quantity', { revenue: null }, (properties) => delete properties.products[1].quantity],
    ['the tax', { revenue: null, products: [] }, (properties) => delete properties.tax],
  ])('that remove %s leave no amount, rather than another one', async (_, changes, change) => {
    const { form, errors } = await order(changes, [ecommerce(), step(change)])
    expect([form.value, errors]).toEqual([undefined, []])
  })

  it('that remove the currency do not let the default stand in', async () => {
    const plugins = [ecommerce({ currency: 'USD' }), step((properties) => delete properties.currency)]
    expect((await order({}, plugins)).form).not.toHaveProperty('currency')
  })

  it('may supply the currency and the revenue', async () => {
    const supply = step((properties) => Object.assign(properties, { currency: 'SEK', revenue: 9 }))
    const result = await order({ currency: null, revenue: null }, [ecommerce(), supply])
    expect(result).toMatchObject({ form: { value: 9, currency: 'SEK' }, errors: [] })
  })
})

it('reports an order id that has lost digits', async () => {
  const { form, errors } = await order({ orderId: 2 ** 60 })
  expect([form.properties.order_id, errors]).toEqual([undefined, [expect.stringContaining('"order_id"')]])
})

it.each([
  [{ curency: 'EUR' }, 'Did you mean "currency"?'],
  [{ currency: 'euro' }, 'ecommerce: "currency" must be a code'],
  [{ value: 'price' }, 'ecommerce: "value" must be one of revenue, subtotal, total, products'],
])('refuses the options %j', (options, message) => {
  expect(() => ecommerce(options)).toThrow(message)
})

it('conforms', () => checkPlugin((options) => ecommerce(options)))
