// Checks an event's properties. A number that cannot be used becomes `NaN`, which spoils every sum that needs it.
import type { Data } from '@x/core'
import { isObject, toId } from '@x/core/kit'
import type { CheckedProduct } from './form'
import { toAmount, toCurrency } from './money'
import { AMOUNT_KEYS, PRODUCT_KEYS, withSpecKeys, type EventSpec } from './spec'

export interface Checked {
  currency: string | undefined
  /** Whether a currency is given that is no code. */
  hasBadCurrency: boolean
  products: CheckedProduct[]
  /** Whether `products` is not a list of objects, so that `products` here is only a part of it. */
  hasBadProducts: boolean
  properties: Data
}

/** Is told which field cannot be used and what it must be. Values stay out of reports, since they may be private. */
export type Refuse = (field: string, expected: string) => void

const AN_AMOUNT = 'a number such as 12.5'

class Checker {
  readonly #currency: string | undefined
  readonly #refuse: Refuse

  constructor(currency: string | undefined, refuse: Refuse) {
    this.#currency = currency
    this.#refuse = refuse
  }

  numbers(fields: Data, keys: readonly string[], path: string = ''): void {
    for (const key of keys.filter((key) => key in fields)) {
      fields[key] = toAmount(fields[key], this.#currency)
      if (Number.isNaN(fields[key])) this.#refuse(path + key, AN_AMOUNT)
    }
  }

  ids(fields: Data, keys: readonly string[], path: string = ''): void {
    for (const key of keys.filter((key) => key in fields)) {
      try {
        fields[key] = toId(fields[key])
      } catch {
        fields[key] = null
        this.#refuse(path + key, 'text or a safe number')
      }
      if (!fields[key]) delete fields[key]
    }
  }

  product(fields: Data, path: string = ''): CheckedProduct {
    const { currency, ...product }: CheckedProduct = fields
    this.ids(product, ['product_id', 'sku'], path)
    this.numbers(product, ['price', 'quantity', 'discount'], path)
    const isForeign = !!this.#currency && currency !== undefined && toCurrency(currency) !== this.#currency
    if (isForeign) this.#refuse(`${path}currency`, "the event's currency")
    // Vendors take a missing quantity for 1, and would make a wrong amount of the price alone.
    if (isForeign || Number.isNaN(product.quantity)) product.price = NaN
    // Without it, a vendor would take the price to be in its own default currency.
    if (!this.#currency && currency !== undefined) product.currency = currency
    return product
  }
}

/** Moves the product's fields out of the properties of an event that is about one product. */
function takeProduct(properties: Data): Data {
  const product: Data = {}
  for (const key of PRODUCT_KEYS.filter((key) => key in properties)) {
    product[key] = properties[key]
    delete properties[key]
  }
  return product
}

/** Whether neither the event names a currency, nor any of its products another one than `currency`. */
export function takesDefault(given: Data, currency: string): boolean {
  const { currency: own, products } = withSpecKeys(given)
  const agrees = (product: Data): boolean =>
    toCurrency(withSpecKeys(product).currency ?? currency) === currency
  return own === undefined && (!Array.isArray(products) || products.filter(isObject).every(agrees))
}

export function check(spec: EventSpec, given: Data, refuse: Refuse): Checked {
  const { currency: code, products: list = [], ...properties } = withSpecKeys(given)
  const currency = toCurrency(code)
  const hasBadCurrency = code !== undefined && !currency
  if (hasBadCurrency) refuse('currency', 'a code such as "EUR"')
  const hasBadProducts = !Array.isArray(list) || !list.every(isObject)
  if (hasBadProducts) refuse('products', 'a list of objects')

  const checker = new Checker(currency, refuse)
  const products = (Array.isArray(list) ? list : []).flatMap((entry: unknown, index) =>
    isObject(entry) ? [checker.product(withSpecKeys(entry), `products[${index}].`)] : [],
  )
  const only = spec.about === 'product' && !products.length ? takeProduct(properties) : {}
  if (Object.keys(only).length) products.push(checker.product(only))
  checker.ids(properties, ['order_id'])
  checker.numbers(properties, AMOUNT_KEYS)
  return { currency, hasBadCurrency, products, hasBadProducts, properties }
}
