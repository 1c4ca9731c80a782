import { h, type JSX } from 'preact'
import { analytics } from '../analytics'
import type { Product } from '../server/products'
import { Art } from './art'

export interface Line {
  product: Product
  quantity: number
}

interface CartProps {
  lines: Line[]
  email?: string
  remove(product: Product): void
  onOrder(orderId: string): void
}

const toTracked = ({ product: { id, name, price }, quantity }: Line) => ({
  productId: id,
  name,
  price,
  quantity,
})

export function Cart({ lines, email, remove, onOrder }: CartProps): JSX.Element {
  const total = lines.reduce((sum, { product, quantity }) => sum + product.price * quantity, 0)

  function checkOut(event: SubmitEvent): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    const orderId = `o-${1000 + Math.floor(Math.random() * 9000)}`
    void analytics.track('Order Completed', {
      orderId,
      revenue: total,
      currency: 'USD',
      coupon: String(fields.get('coupon')).trim() || null,
      contactEmail: String(fields.get('email')),
      products: lines.map(toTracked),
    })
    onOrder(orderId)
  }

  function drawLine({ product, quantity }: Line): JSX.Element {
    const onClick = (): void => {
      remove(product)
      void analytics.track('Product Removed', { ...toTracked({ product, quantity }), currency: 'USD' })
    }
    return h(
      'li',
      { key: product.id },
      h(Art, { id: product.id }),
      h('h3', null, product.name, quantity > 1 && ` × ${quantity}`),
      h('button', { class: 'link', 'aria-label': `Remove ${product.name}`, onClick }, 'Remove'),
      h('span', { class: 'price' }, `$${product.price * quantity}`),
    )
  }

  return h(
    'div',
    { class: 'narrow' },
    h('h2', { tabIndex: -1 }, 'Your cart'),
    lines.length === 0
      ? h('p', { class: 'lead' }, 'Nothing in it yet.')
      : h(
          'form',
          { onSubmit: checkOut },
          h('ul', { class: 'lines' }, lines.map(drawLine)),
          h(
            'label',
            null,
            'Email for the receipt',
            h('input', {
              name: 'email',
              type: 'email',
              required: true,
              defaultValue: email ?? 'you@example.com',
            }),
          ),
          h('label', null, 'Coupon (optional)', h('input', { name: 'coupon', autocomplete: 'off' })),
          h('button', { class: 'button primary' }, `Check out · $${total}`),
        ),
  )
}
