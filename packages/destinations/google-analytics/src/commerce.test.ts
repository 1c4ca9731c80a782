// @vitest-environment happy-dom
import Analytics from '@x/core'
import { ecommerce } from '@x/ecommerce'
import { pipeline } from '@x/pipeline'
import { snakecase } from '@x/snakecase'
import { describe, expect, it } from 'vitest'
import { hits, NAME, start } from '../test/page'
import { googleAnalytics } from './server/index'

const MUG = { productId: 'p-1', name: 'Mug', price: 12.5, quantity: 2 }
const ITEM = { item_id: 'p-1', item_name: 'Mug', price: 12.5, quantity: 2 }
const CART = { currency: 'EUR', products: [MUG] }
const PRICED = { currency: 'EUR', value: 25, items: [ITEM] }

const withoutAdded = (params) =>
  Object.fromEntries(Object.entries(params).filter(([key]) => !/^(page_|session_id|engagement_)/.test(key)))

async function inBrowser(event, properties, plugins) {
  const analytics = await start({}, ...plugins)
  await analytics.track(event, properties)
  return { name: hits[0].name, params: withoutAdded(hits[0].params), errors: analytics.errors }
}

async function onServer(event, properties, plugins) {
  const [events, errors] = [[], []]
  const fetch = async (_, { body }) => (
    events.push(...JSON.parse(body).events),
    new Response(null, { status: 204 })
  )
  const analytics = Analytics({
    plugins: [...plugins, googleAnalytics({ measurementId: 'G-A', apiSecret: 'secret', fetch })],
  })
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await analytics.track(event, properties)
  await analytics.close()
  return { name: events[0].name, params: withoutAdded(events[0].params), errors }
}

describe.each([
  ['in a browser', inBrowser],
  ['on a server', onServer],
])('%s', (_, send) => {
  const track = (event, properties, plugins = [ecommerce()]) => send(event, properties, plugins)

  it.each([
    ['Products Searched', { query: 'mug' }, 'search', { search_term: 'mug' }],
    [
      'Product List Viewed',
      { ...CART, listId: 'l', category: 'Cups' },
      'view_item_list',
      { ...PRICED, item_list_id: 'l', item_list_name: 'Cups' },
    ],
    [
      'Promotion Viewed',
      { promotionId: 'x', name: 'Sale', creative: 'c', position: 'top' },
      'view_promotion',
      { promotion_id: 'x', promotion_name: 'Sale', creative_name: 'c', creative_slot: 'top' },
    ],
    ['Promotion Clicked', { name: 'Sale' }, 'select_promotion', { promotion_name: 'Sale' }],
    ['Product Clicked', MUG, 'select_item', { items: [ITEM] }],
    ['Product Viewed', { ...MUG, currency: 'EUR' }, 'view_item', PRICED],
    ['Product Added', { ...MUG, currency: 'EUR', cartId: 'c' }, 'add_to_cart', { ...PRICED, cart_id: 'c' }],
    ['Product Removed', { sku: 's' }, 'remove_from_cart', { items: [{ item_id: 's' }] }],
    ['Cart Viewed', CART, 'view_cart', PRICED],
    ['Checkout Started', CART, 'begin_checkout', PRICED],
    ['Checkout Step Completed', { shippingMethod: 'post' }, 'add_shipping_info', { shipping_tier: 'post' }],
    ['Payment Info Entered', { paymentMethod: 'card' }, 'add_payment_info', { payment_type: 'card' }],
    ['Order Refunded', { orderId: 'o-1' }, 'refund', { transaction_id: 'o-1' }],
    ['Product Added to Wishlist', MUG, 'add_to_wishlist', { items: [ITEM] }],
    ['Product Shared', { ...MUG, shareVia: 'email' }, 'share', { method: 'email', items: [ITEM] }],
    ['Order Updated', { orderId: 'o-1' }, 'Order_Updated', { orderId: 'o-1' }],
  ])('%s with %j becomes %s', async (event, properties, name, params) => {
    expect(await track(event, properties)).toEqual({ name, params, errors: [] })
  })

  it.each([
    ['before', () => [ecommerce(), pipeline({ to: NAME, plugins: [snakecase({ events: true })] })]],
    ['after', () => [snakecase({ events: true }), ecommerce()]],
  ])('an order becomes a purchase %s snakecase', async (_, plugins) => {
    const details = {
      brand: 'B',
      category: 'Cups',
      variant: 'red',
      position: 3,
      coupon: 'C',
      sku: 's',
      roastLevel: 2,
    }
    const products = [{ ...MUG, ...details, url: '/mug', imageUrl: '/mug.png' }]
    const order = {
      orderId: 7,
      currency: 'eur',
      total: 30,
      tax: '2.00',
      shipping: 3,
      giftWrap: true,
      products,
    }
    const item = {
      item_brand: 'B',
      item_category: 'Cups',
      item_variant: 'red',
      index: 3,
      coupon: 'C',
      sku: 's',
      roast_level: 2,
    }
    expect(await track('Order Completed', order, plugins())).toEqual({
      name: 'purchase',
      params: {
        ...PRICED,
        transaction_id: '7',
        total: 30,
        tax: 2,
        shipping: 3,
        gift_wrap: true,
        items: [{ ...ITEM, ...item }],
      },
      errors: [],
    })
  })

  it("a purchase keeps its revenue past the limit, and the app's own items beside GA's", async () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`p${i}`, i]))
    const { params } = await track('Order Completed', { ...many, ...CART, orderId: 'o-1', tax: 2 })
    expect(params).toMatchObject({ ...PRICED, transaction_id: 'o-1', tax: 2 })
    hits.length = 0
    expect((await track('Cart Viewed', { ...CART, items: 2 })).params).toEqual({ ...PRICED, x_items: 2 })
  })

  it('a wrong amount is reported and not sent', async () => {
    const { params, errors } = await track('Order Completed', {
      ...CART,
      orderId: 'o-1',
      products: [{ ...MUG, price: '12,50' }],
    })
    expect(params).toEqual({ transaction_id: 'o-1', currency: 'EUR', items: [{ ...ITEM, price: undefined }] })
    expect(errors).toEqual([expect.stringContaining('"products[0].price"')])
  })

  it('what GA needs for its revenue reports is asked for', async () => {
    expect((await track('Order Completed', { currency: 'EUR', products: [{ price: 1 }] })).errors).toEqual([
      'google-analytics: a purchase needs an "order_id"',
      'google-analytics: a product needs a "product_id", a "sku" or a "name"',
    ])
  })

  it('an order keeps its name without the plugin', async () => {
    expect((await track('Order Completed', CART, [])).name).toBe('Order_Completed')
  })
})
