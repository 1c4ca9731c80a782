import type { ProcessSignal } from '@x/signals'
import type { Product } from './server/products'

/** Joins a click on "Add to cart" to the earlier response that had the price. */
export const processSignal: ProcessSignal = (signal, { analytics, signals }) => {
  if (signal.type !== 'interaction') return
  const productId = signal.data.target.attributes['data-product']
  if (!productId) return

  const response = signals.find(
    signal,
    'network',
    ({ data }) => data.ok && data.url.endsWith('/api/products'),
  )
  const body = response?.data.body as { products: Product[] } | undefined
  const product = body?.products.find(({ id }) => id === productId)
  if (!product) return

  const { name, price, badge } = product
  analytics.track('Product Added', { productId, name, price, currency: 'USD', productBadge: badge })
}
