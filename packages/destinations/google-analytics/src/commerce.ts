// GA's parameters for an event that `@x/ecommerce` has read.
import type { Data } from '@x/core'
import type { Ecommerce } from '@x/ecommerce'
import type { Report } from './limits'

type Names = Record<string, string>

const ITEM_NAMES: Names = {
  product_id: 'item_id',
  sku: 'item_id',
  name: 'item_name',
  brand: 'item_brand',
  category: 'item_category',
  variant: 'item_variant',
  position: 'index',
}

const EVENT_NAMES: Names = {
  order_id: 'transaction_id',
  list_id: 'item_list_id',
  query: 'search_term',
  payment_method: 'payment_type',
  shipping_method: 'shipping_tier',
  share_via: 'method',
}

const PROMOTION_NAMES: Names = {
  name: 'promotion_name',
  creative: 'creative_name',
  position: 'creative_slot',
}

const NAMES_BY_ACTION: Record<string, Names> = {
  view_item_list: { category: 'item_list_name' },
  view_promotion: PROMOTION_NAMES,
  select_promotion: PROMOTION_NAMES,
}

/** A copy with GA's names first, so that no limit removes them. A key stays as it is if GA's name is taken. */
function rename(data: Data, names: Names): Data {
  const renamed: Data = {}
  const rest = { ...data }
  for (const [from, to] of Object.entries(names)) {
    if (!(from in rest) || to in rest || to in renamed) continue
    renamed[to] = rest[from]
    delete rest[from]
  }
  return { ...renamed, ...rest }
}

const toItem = ({ url: _url, image_url: _imageUrl, ...product }: Data): Data => rename(product, ITEM_NAMES)

export function toCommerceParams(
  { action, value, currency, products, properties }: Ecommerce,
  report: Report,
): Data {
  const params = rename(properties, { ...EVENT_NAMES, ...NAMES_BY_ACTION[action!] })
  const items = products.map(toItem)
  if ((action === 'purchase' || action === 'refund') && !params.transaction_id)
    report(`a ${action} needs an "order_id"`)
  if (items.some((item) => !item.item_id && !item.item_name))
    report('a product needs a "product_id", a "sku" or a "name"')
  const { tax, shipping, coupon, items: ownItems } = params
  return {
    tax,
    shipping,
    coupon,
    ...params,
    value,
    currency,
    ...(items.length && { items, x_items: ownItems }),
  }
}
