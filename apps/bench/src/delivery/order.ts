/** Seven properties, with one nested object and one array. */
export const order = (index: number): Record<string, unknown> => ({
  orderId: `o-${index}`,
  total: 42.5,
  currency: 'EUR',
  coupon: 'WINTER',
  isGift: false,
  shipping: { method: 'express', country: 'FI' },
  skus: ['sku-1', 'sku-2', 'sku-3'],
})
