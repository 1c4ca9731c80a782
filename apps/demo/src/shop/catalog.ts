import { h, type JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { analytics } from '../analytics'
import type { Product } from '../server/products'
import { Art } from './art'

async function fetchProducts(): Promise<Product[]> {
  const response = await fetch('/api/products')
  return ((await response.json()) as { products: Product[] }).products
}

export function Catalog({ add }: { add(product: Product): void }): JSX.Element {
  const [products, setProducts] = useState<Product[]>([])
  const [failed, setFailed] = useState(false)

  useEffect(() => {
    fetchProducts().then(
      (products) => {
        setProducts(products)
        const properties = { listName: 'Brewing', productCount: products.length, searchTerm: '' }
        void analytics.track('Product List Viewed', properties)
      },
      () => setFailed(true),
    )
  }, [])

  // Signing out and opting out erase the signals, and with them the response that the generator looks for.
  useEffect(() => {
    const refresh = (): unknown => fetchProducts().then(setProducts, () => setFailed(true))
    const stops = ['resetEnd', 'consentChanged', 'doNotTrackSwitched'].map((type) =>
      analytics.on(type, refresh),
    )
    return () => stops.forEach((stop) => stop())
  }, [])

  return h(
    'div',
    null,
    h('h2', { tabIndex: -1 }, 'Good mornings take their time.'),
    h('p', { class: 'lead' }, 'Add something to the cart, and follow the event in the inspector.'),
    failed && h('p', { role: 'alert' }, 'The products did not load. Is the demo’s server still running?'),
    h(
      'ul',
      { class: 'products' },
      products.map((product) =>
        h(
          'li',
          { key: product.id },
          h(Art, { id: product.id }),
          product.badge && h('span', { class: 'tag' }, product.badge),
          h('h3', null, product.name),
          h('span', { class: 'price' }, `$${product.price}`),
          // No tracking call here: `Product Added` is made from signals, in ../generator.ts.
          h(
            'button',
            {
              class: 'button',
              'data-product': product.id,
              'aria-label': `Add to cart: ${product.name}`,
              onClick: () => add(product),
            },
            'Add to cart',
          ),
        ),
      ),
    ),
  )
}
