import { Analytics } from '@x/core'
import { checkPlugin } from '@x/testing'
import { expect, it, vi } from 'vitest'
import { myPlugin } from './index.js'

const url = 'https://vendor.example/events'
const answering = (status: number) => vi.fn<typeof fetch>(async () => new Response(null, { status }))

it('posts an event in the shape of the vendor', async () => {
  const fetch = answering(200)
  const analytics = Analytics({ plugins: [myPlugin({ url, fetch })] })

  await analytics.track('Signed Up', { plan: 'pro' })
  await analytics.flush()

  const [address, request] = fetch.mock.calls[0]
  expect(address).toBe(url)
  expect(JSON.parse(String(request?.body))).toMatchObject({ name: 'Signed Up', data: { plan: 'pro' } })
})

it('reports an event that the vendor refuses', async () => {
  const analytics = Analytics({ plugins: [myPlugin({ url, fetch: answering(500) })] })
  const errors: string[] = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))

  await analytics.track('Signed Up')
  await analytics.flush()

  expect(errors).toEqual(['my-plugin: the vendor answered 500.'])
})

it('conforms', () =>
  checkPlugin(() => myPlugin({ url, fetch: answering(200) }), {
    withOptions: (extra) => myPlugin({ url, ...extra }),
  }))
