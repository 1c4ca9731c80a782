import Analytics from '@x/core'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { schema } from '.'

const plan = schema({
  events: {
    'Order Completed': z.object({ orderId: z.string(), currency: z.string().default('EUR') }),
    'Plan Chosen': v.object({ tier: v.picklist(['free', 'pro']) }),
    Searched: z.object({ query: z.string().transform((query) => query.length) }),
    'Signed Out': z.object({}),
    Shared: v.object({ channel: v.optional(v.string()) }),
  },
})
const analytics = Analytics({ plugins: [plan, { name: 'vendor', track() {} }] })

analytics.track('Order Completed', { orderId: 'o-1' })
analytics.track('Plan Chosen', { tier: 'pro' })
analytics.track('Searched', { query: 'the input type, not the output' })
analytics.track('Signed Out')
analytics.track('Shared')

// @ts-expect-error: not in the plan
analytics.track('Order Complete', { orderId: 'o-1' })
// @ts-expect-error: the properties are required
analytics.track('Order Completed')
// @ts-expect-error: a field of the wrong type
analytics.track('Order Completed', { orderId: 1 })
// @ts-expect-error: a field that is not in the plan
analytics.track('Order Completed', { orderId: 'o-1', email: 'a@example.com' })
// @ts-expect-error: not one of the choices
analytics.track('Plan Chosen', { tier: 'gold' })
// @ts-expect-error: a scope follows the plan too
analytics.scope({ userId: 'u-1' }).track('Plan Chosen', {})

const inline = Analytics({ plugins: [schema({ events: { Rated: z.object({ stars: z.number() }) } })] })
inline.track('Rated', { stars: 5 })
// @ts-expect-error: a plan written in place is inferred as well
inline.track('Rated', { stars: '5' })

expectTypeOf(plan.name).toEqualTypeOf<'schema'>()
expectTypeOf(schema({ name: 'strict', events: {} }).name).toEqualTypeOf<'strict'>()

// @ts-expect-error: a shape is not a schema
schema({ events: { Rated: { stars: z.number() } } })
// @ts-expect-error: not an action
schema({ events: {}, onInvalid: 'drop' })
