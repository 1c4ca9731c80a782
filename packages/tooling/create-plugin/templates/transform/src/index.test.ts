import { Analytics } from '@x/core'
import { checkPlugin, recorder } from '@x/testing'
import { matchers } from '@x/testing/vitest'
import { expect, it } from 'vitest'
import { myPlugin } from './index.js'

expect.extend(matchers)

it('labels each event', async () => {
  const vendor = recorder({ name: 'test.vendor' })
  const analytics = Analytics({ plugins: [myPlugin({ label: 'beta' }), vendor] })

  await analytics.track('Signed Up')
  await analytics.identify('u-1')

  expect(vendor).toHaveReceived({ event: 'Signed Up', context: { label: 'beta' } })
  expect(vendor).toHaveReceived({ type: 'identify', context: { label: 'beta' } })
})

it('says which option is wrong', () => {
  // @ts-expect-error: the label is missing
  expect(() => myPlugin({})).toThrow('"label" must be a string')
})

it('conforms', () =>
  checkPlugin(() => myPlugin({ label: 'beta' }), {
    withOptions: (extra) => myPlugin({ label: 'beta', ...extra }),
  }))
