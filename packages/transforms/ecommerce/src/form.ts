// The vendor-neutral form that destinations are given.
import type { Data } from '@x/core'

/** What happened, by GA4's names. */
export type Action =
  | 'search'
  | 'view_item_list'
  | 'view_promotion'
  | 'select_promotion'
  | 'select_item'
  | 'view_item'
  | 'add_to_cart'
  | 'remove_from_cart'
  | 'view_cart'
  | 'begin_checkout'
  | 'add_shipping_info'
  | 'add_payment_info'
  | 'purchase'
  | 'refund'
  | 'add_to_wishlist'
  | 'share'

/** A product whose id and numbers have been checked. Its other fields are as the app gave them. */
export interface CheckedProduct extends Data {
  product_id?: string
  sku?: string
  price?: number
  quantity?: number
}

/** An e-commerce event as a destination finds it in `payload.ecommerce`. The spec's keys are in snake_case. */
export interface Ecommerce {
  /** The event's name as Segment's spec spells it, such as `Order Completed`. */
  event: string
  /** Missing for an event that GA4 has no name for, such as `Order Updated`. */
  action?: Action
  /** The event's amount in major units. It is never negative, and never there without `currency`. */
  value?: number
  /** An ISO 4217 code, in capitals. */
  currency?: string
  /** An event about one product has one entry. */
  products: CheckedProduct[]
  /** All other properties, such as `order_id`, `tax` and the app's own. */
  properties: Data
}

declare module '@x/core' {
  interface Payload {
    /** Set by `@x/ecommerce` after the last step, so only a destination's own hook sees it. */
    ecommerce?: Ecommerce
  }
}
