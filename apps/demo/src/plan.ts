import * as z from 'zod/mini'

// Zod would otherwise try `new Function`, which the page's policy forbids.
z.config({ ...z.locales.en(), jitless: true })

const product = { productId: z.string(), name: z.string(), price: z.number().check(z.positive()) }
const currency = z.string()

/** The tracking plan: it types `analytics.track`, and checks each event as it passes. */
export const events = {
  'Product List Viewed': z.object({ listName: z.string(), productCount: z.number(), searchTerm: z.string() }),
  'Product Added': z.object({ ...product, currency, productBadge: z.string() }),
  'Product Removed': z.object({ ...product, currency, quantity: z.number() }),
  'Order Completed': z.object({
    orderId: z.string(),
    revenue: z.number().check(z.positive()),
    currency,
    coupon: z.nullable(z.string()),
    contactEmail: z.string(),
    products: z.array(z.object({ ...product, quantity: z.number() })),
  }),
}
