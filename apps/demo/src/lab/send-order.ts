import { h, type JSX } from 'preact'
import { analytics } from '../analytics'

export function sendOrder(revenue: number): void {
  const order = { orderId: 'o-test', revenue, currency: 'USD', coupon: null, contactEmail: 'you@example.com' }
  void analytics.track('Order Completed', { ...order, products: [] })
}

/** A way to see a change take effect without going through the shop. */
export const SendOrder = ({ total }: { total: number }): JSX.Element =>
  h('button', { type: 'button', class: 'action', onClick: () => sendOrder(total) }, `Send a $${total} order`)
