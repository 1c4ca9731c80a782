// Finds the one amount that stands for an event.
import type { Checked } from './check'
import { sum } from './money'

/** A property, the sum of the `products`, or `net`: the total without shipping and tax. */
export type Source = 'revenue' | 'subtotal' | 'value' | 'total' | 'products' | 'net'

/** What the goods cost, before shipping and tax, by the most direct source first. */
export const DEFAULT_SOURCES: readonly Source[] = ['revenue', 'subtotal', 'value', 'products', 'net']

export interface Found {
  source: Source
  /** `NaN` if one of its inputs cannot be used. */
  amount: number
  /** How many of the event's numbers it is made of. */
  inputs: number
}

const countGiven = (values: unknown[]): number => values.filter((value) => value !== undefined).length

function fromProducts({ products, hasBadProducts }: Checked): Omit<Found, 'source'> | undefined {
  if (products.every(({ price }) => price === undefined)) return undefined
  const lines = products.map(({ price = NaN, quantity = 1 }) => price * quantity)
  const inputs = countGiven(products.flatMap(({ price, quantity }) => [price, quantity]))
  return { amount: hasBadProducts ? NaN : sum(lines), inputs }
}

function fromSource(source: Source, checked: Checked): Omit<Found, 'source'> | undefined {
  if (source === 'products') return fromProducts(checked)
  const amounts = checked.properties as Record<string, number | undefined>
  const amount = amounts[source === 'net' ? 'total' : source]
  if (amount === undefined) return undefined
  if (source !== 'net') return { amount, inputs: 1 }
  // A refund may have a negative total, and its shipping and tax with either sign.
  const extras = [amounts.shipping, amounts.tax]
  const net = sum([amount, ...extras.map((extra = 0) => -Math.abs(extra) * (Math.sign(amount) || 1))])
  return { amount: net, inputs: 1 + countGiven(extras) }
}

/** The amount from the first source that the event has. A bad one does not give way to the next. */
export function findValue(checked: Checked, sources: readonly Source[]): Found | undefined {
  for (const source of sources) {
    const found = fromSource(source, checked)
    if (found) return { source, ...found }
  }
  return undefined
}
