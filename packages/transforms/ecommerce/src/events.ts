// The types of Segment's e-commerce events, as an app tracks them.
import type { Data } from '@x/core'

type CamelCase<Key> = Key extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Key

/** Each field may be left out or be spelt in camelCase. The app may add fields of its own. */
type Fields<Spec> = Open<Partial<Spec> & { [Key in keyof Spec as CamelCase<Key>]?: Spec[Key] }>

// An object literal may have more keys only with an index signature, and an interface fits only without one.
type Open<Known> = Known | (Known & Data)

type Id = string | number | bigint

interface ProductSpec {
  product_id: Id
  sku: string
  category: string
  name: string
  brand: string
  variant: string
  price: number
  quantity: number
  coupon: string
  position: number
  url: string
  image_url: string
}

/** An entry of `products`. */
export type Product = Fields<ProductSpec>

type OneProduct = ProductSpec & { currency: string; value: number }
type Products = { products: readonly Product[]; currency: string }
type List = Products & { list_id: Id; category: string }
type Choices = readonly { type: string; value: string | number }[]
type Promotion = { promotion_id: Id; creative: string; name: string; position: string | number }
type Cart = { cart_id: Id }
type Step = { checkout_id: Id; step: number; shipping_method: string; payment_method: string }
type Coupon = Cart & { order_id: Id; coupon_id: Id; coupon_name: string }
type Wishlist = { wishlist_id: Id; wishlist_name: string }
type Share = { share_via: string; share_message: string; recipient: string }
type Order = Products &
  Record<'order_id' | 'checkout_id', Id> &
  Record<'affiliation' | 'coupon', string> &
  Record<'revenue' | 'subtotal' | 'total' | 'value' | 'shipping' | 'tax' | 'discount', number>
type PlacedOrder = Fields<Order> & ({ order_id: Id } | { orderId: Id })

/** The properties of each event, for `Analytics<EcommerceEvents>()`. */
export interface EcommerceEvents {
  'Products Searched': Fields<{ query: string }>
  'Product List Viewed': Fields<List>
  'Product List Filtered': Fields<List & { filters: Choices; sorts: Choices }>
  'Promotion Viewed': Fields<Promotion>
  'Promotion Clicked': Fields<Promotion>
  'Product Clicked': Fields<OneProduct>
  'Product Viewed': Fields<OneProduct>
  'Product Added': Fields<OneProduct & Cart>
  'Product Removed': Fields<OneProduct & Cart>
  'Cart Viewed': Fields<Products & Cart>
  'Checkout Started': Fields<Order>
  'Checkout Step Viewed': Fields<Step & Products>
  'Checkout Step Completed': Fields<Step & Products>
  'Payment Info Entered': Fields<Step & Products & { order_id: Id }>
  'Order Completed': PlacedOrder
  'Order Updated': PlacedOrder
  'Order Cancelled': PlacedOrder
  'Order Refunded': PlacedOrder
  'Coupon Entered': Fields<Coupon>
  'Coupon Applied': Fields<Coupon & { discount: number }>
  'Coupon Denied': Fields<Coupon & { reason: string }>
  'Coupon Removed': Fields<Coupon & { discount: number }>
  'Product Added to Wishlist': Fields<OneProduct & Wishlist>
  'Product Removed from Wishlist': Fields<OneProduct & Wishlist>
  'Wishlist Product Added to Cart': Fields<OneProduct & Wishlist & Cart>
  'Product Shared': Fields<OneProduct & Share>
  'Cart Shared': Fields<Products & Cart & Share>
  'Product Reviewed': Fields<{ product_id: Id; review_id: Id; review_body: string; rating: string | number }>
}
