// Shops write a refund with negative prices, negative quantities or neither. Vendors subtract what they are given.
import type { Checked } from './check'
import type { CheckedProduct } from './form'
import { sum } from './money'
import { AMOUNT_KEYS } from './spec'

const lineOf = ({ price = 0, quantity = 1 }: CheckedProduct): number => price * quantity || 0

/** The refund with the signs that the order had. A line that lowered the total, as a voucher does, stays negative. */
export function withOrderSigns(refund: Checked): Checked {
  const properties = { ...refund.properties }
  for (const key of AMOUNT_KEYS.filter((key) => key in properties))
    properties[key] = Math.abs(properties[key] as number)

  const direction = Math.sign(sum(refund.products.map(lineOf))) || 1
  const products = refund.products.map((product) => {
    const { price, quantity, discount } = product
    return {
      ...product,
      ...(price && { price: Math.abs(price) * (lineOf(product) * direction < 0 ? -1 : 1) }),
      ...(quantity && { quantity: Math.abs(quantity) }),
      ...(!!discount && { discount: Math.abs(discount as number) }),
    }
  })
  return { ...refund, properties, products }
}
