import { expect, expectTypeOf } from 'vitest'
import { dataFlow, recorder } from '.'
import { matchers } from './vitest'

expect.extend(matchers)
expect(recorder()).toHaveTracked('Paid', { total: expect.any(Number) })
expect(recorder()).not.toHaveReceived({ type: 'identify', userId: 'u-1' })
// @ts-expect-error: not a call
expect(recorder()).toHaveReceived({ type: 'tracked' })

expectTypeOf(recorder({ name: 'webhook' }).name).toEqualTypeOf<'webhook'>()

dataFlow({
  plugins: [{ name: 'consent', methods: { grant: (category: string) => category } }],
  samples(analytics) {
    analytics.plugins.consent.grant('analytics')
    // @ts-expect-error: methods keep their types
    analytics.plugins.consent.grant(1)
  },
})
