// Segment's e-commerce events and their keys, found however they are spelt.
import type { Data } from '@x/core'
import type { EcommerceEvents } from './events'
import type { Action } from './form'

export interface EventSpec {
  event: string
  action?: Action
  /** `product`: the product's fields are the event's own properties. `order`: its amounts need a currency. */
  about?: 'product' | 'order'
}

const EVENTS: Record<keyof EcommerceEvents, Omit<EventSpec, 'event'>> = {
  'Products Searched': { action: 'search' },
  'Product List Viewed': { action: 'view_item_list' },
  'Product List Filtered': {},
  'Promotion Viewed': { action: 'view_promotion' },
  'Promotion Clicked': { action: 'select_promotion' },
  'Product Clicked': { action: 'select_item', about: 'product' },
  'Product Viewed': { action: 'view_item', about: 'product' },
  'Product Added': { action: 'add_to_cart', about: 'product' },
  'Product Removed': { action: 'remove_from_cart', about: 'product' },
  'Cart Viewed': { action: 'view_cart' },
  'Checkout Started': { action: 'begin_checkout', about: 'order' },
  'Checkout Step Viewed': {},
  'Checkout Step Completed': { action: 'add_shipping_info' },
  'Payment Info Entered': { action: 'add_payment_info' },
  'Order Completed': { action: 'purchase', about: 'order' },
  'Order Updated': { about: 'order' },
  'Order Cancelled': { about: 'order' },
  'Order Refunded': { action: 'refund', about: 'order' },
  'Coupon Entered': {},
  'Coupon Applied': {},
  'Coupon Denied': {},
  'Coupon Removed': {},
  'Product Added to Wishlist': { action: 'add_to_wishlist', about: 'product' },
  'Product Removed from Wishlist': { about: 'product' },
  'Wishlist Product Added to Cart': { about: 'product' },
  'Product Shared': { action: 'share', about: 'product' },
  'Cart Shared': { action: 'share' },
  'Product Reviewed': { about: 'product' },
}

export const PRODUCT_KEYS: readonly string[] =
  'product_id sku category name brand variant price quantity coupon position url image_url'.split(' ')

/** The keys that hold money, beside a product's `price`. */
export const AMOUNT_KEYS: readonly string[] = 'revenue subtotal value total shipping tax discount'.split(' ')

const OTHER_KEYS = `products currency order_id checkout_id cart_id affiliation query list_id filters sorts
  promotion_id creative step shipping_method payment_method coupon_id coupon_name reason wishlist_id wishlist_name
  share_via share_message recipient review_id review_body rating`.split(/\s+/)

/** What `orderId`, `order_id` and `Order ID` have in common. */
const letters = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase()

const SPECS = new Map(Object.entries(EVENTS).map(([event, spec]) => [letters(event), { event, ...spec }]))
const KEYS = new Map([...PRODUCT_KEYS, ...AMOUNT_KEYS, ...OTHER_KEYS].map((key) => [letters(key), key]))

/** The spec of an event, if it is an e-commerce event. */
export const specOf = (event: unknown): EventSpec | undefined =>
  typeof event === 'string' ? SPECS.get(letters(event)) : undefined

/**
 * A copy with the spec's keys in snake_case, and without `null` and `undefined`. A key that is there in two
 * spellings keeps both, so that neither value is lost.
 */
export function withSpecKeys(data: Data): Data {
  const result: Data = {}
  for (const [key, value] of Object.entries(data)) {
    if (value == null || key === '__proto__') continue
    const specKey = KEYS.get(letters(key))
    const isFree = specKey && (data[specKey] ?? result[specKey]) == null
    result[isFree ? specKey : key] = value
  }
  return result
}
