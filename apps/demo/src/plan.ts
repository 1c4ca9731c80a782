import * as z from 'zod/mini'

// Zod would otherwise try `new Function`, which the page's policy forbids.
z.config({ ...z.locales.en(), jitless: true })

const product = { productId: z.string(), unitPrice: z.number().check(z.positive()) }

/** The tracking plan: it types `analytics.track`, and checks each event as it passes. */
export const events = {
  'Product List Viewed': z.object({ listName: z.string(), productCount: z.number(), searchTerm: z.string() }),
  'Product Added': z.object({ ...product, productBadge: z.string() }),
  'Product Removed': z.object(product),
  'Order Completed': z.object({
    orderId: z.string(),
    orderTotal: z.number().check(z.positive()),
    couponCode: z.nullable(z.string()),
    contactEmail: z.string(),
  }),
}
