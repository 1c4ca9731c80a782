import Analytics, { definePlugin } from '@x/core'
import { expectTypeOf } from 'vitest'
import { ecommerce, type Ecommerce, type EcommerceEvents } from '.'

interface CartLine {
  productId: string
  price: number
  roast: string
}
declare const lines: CartLine[]

const analytics = Analytics<EcommerceEvents & { 'Signed Up': { plan: string } }>({ plugins: [ecommerce()] })

analytics.track('Order Completed', { orderId: 'o-1', currency: 'EUR', products: lines, gift: true })
analytics.track('Order Completed', { order_id: 7, products: [{ product_id: 'p', price: 1, size: 'L' }] })
analytics.track('Product Added', { productId: 'p', imageUrl: '/p.png', price: 12.5 })
analytics.track('Cart Viewed')
analytics.track('Signed Up', { plan: 'pro' })

// @ts-expect-error: not an event of the spec or of the app
analytics.track('Order Complete', { orderId: 'o-1' })
// @ts-expect-error: an order needs its id
analytics.track('Order Completed', { revenue: 5 })
// @ts-expect-error: a price is a number
analytics.track('Order Completed', { orderId: 'o-1', products: [{ price: '12,50' }] })
// @ts-expect-error: camelCase keys are checked too
analytics.track('Product Added', { imageUrl: 5 })
// @ts-expect-error: not a source of the amount
ecommerce({ value: 'price' })

definePlugin({
  name: 'vendor',
  track: ({ payload }) => expectTypeOf(payload.ecommerce).toEqualTypeOf<Ecommerce | undefined>(),
})
