// Reads an event twice: at the plugin's step to choose where its amount comes from, and after the last step to
// make the neutral form. No value passes from the first reading to the second, so what a step removed stays removed.
import type { Data } from '@x/core'
import { check, type Checked, type Refuse } from './check'
import type { Ecommerce } from './form'
import { withOrderSigns } from './refund'
import { AMOUNT_KEYS, type EventSpec } from './spec'
import { findValue, type Source } from './value'

/** What the first reading tells the second. */
export interface Choice {
  /** The sources up to the first that the event had. If a later step removes that one, no other stands in. */
  sources: readonly Source[]
  /** How many numbers the amount was made of. With fewer, it would be a wrong one. */
  inputs: number
}

export type Report = (problem: string) => void

const refuser =
  ({ event }: EventSpec, report: Report): Refuse =>
  (field, expected) =>
    report(`"${field}" of "${event}" must be ${expected}, so it was left out`)

export function choose(
  spec: EventSpec,
  properties: Data,
  sources: readonly Source[],
  report: Report,
): Choice {
  const found = findValue(check(spec, properties, refuser(spec, report)), sources)
  if (!found) return { sources, inputs: 0 }
  return { sources: sources.slice(0, sources.indexOf(found.source) + 1), inputs: found.inputs }
}

function valueOf(spec: EventSpec, checked: Checked, choice: Choice, report: Report): number | undefined {
  const found = findValue(checked, choice.sources)
  const isPurchase = spec.action === 'purchase'
  if (!found) {
    if (isPurchase && !choice.inputs) report(`"${spec.event}" has no amount: give it "revenue" or "products"`)
    return undefined
  }
  if (found.source === choice.sources.at(-1) && found.inputs < choice.inputs) return undefined
  const amount = spec.action === 'refund' ? Math.abs(found.amount) : found.amount
  if (amount < 0) report(`the amount of "${spec.event}" is negative, so it was left out`)
  const lacksPrice = found.source === 'products' && checked.products.some(({ price }) => price === undefined)
  if (isPurchase && lacksPrice) report(`"${spec.event}" has no amount: a product has no "price" to add up`)
  return amount >= 0 ? amount : undefined
}

/** A copy without those of `keys` whose value is `NaN`, or with `all` without any of them. */
const without = (fields: Data, keys: readonly string[], all: boolean): Data =>
  Object.fromEntries(
    Object.entries(fields).filter(([key, value]) => !(keys.includes(key) && (all || Number.isNaN(value)))),
  )

const hasAmounts = ({ properties, products }: Checked): boolean =>
  AMOUNT_KEYS.some((key) => key in properties) ||
  products.some((product) => 'price' in product || 'discount' in product)

const adviceOf = ({ products }: Checked): string =>
  products.some((product) => 'currency' in product)
    ? "A product's currency does not count, so add it to the order too"
    : 'Add it, or set the option "currency"'

export function toEcommerce(spec: EventSpec, given: Data, choice: Choice, report: Report): Ecommerce {
  const checked = check(spec, given, refuser(spec, report))
  const { currency, hasBadCurrency, properties, products } =
    spec.action === 'refund' ? withOrderSigns(checked) : checked
  const lacksCurrency = spec.about === 'order' && !currency && !hasBadCurrency && hasAmounts(checked)
  if (lacksCurrency)
    report(`"${spec.event}" has no "currency", so its amounts were left out. ${adviceOf(checked)}`)
  // A vendor would count them in its own default currency.
  const dropsAmounts = lacksCurrency || hasBadCurrency
  const value = valueOf(spec, checked, choice, report)
  // Each step of a checkout is completed, but only one of them is about shipping.
  const action = spec.action === 'add_shipping_info' && !properties.shipping_method ? undefined : spec.action
  return {
    event: spec.event,
    ...(action && { action }),
    ...(currency && value !== undefined && { value }),
    ...(currency && { currency }),
    products: products.map((product) =>
      without(without(product, ['price', 'discount'], dropsAmounts), ['quantity'], false),
    ),
    properties: without(without(properties, AMOUNT_KEYS, dropsAmounts), ['value'], true),
  }
}
