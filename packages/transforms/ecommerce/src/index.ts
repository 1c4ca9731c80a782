export { ecommerce, type EcommerceOptions } from './ecommerce'
export type { EcommerceEvents, Product } from './events'
export type { Ecommerce } from './form'
