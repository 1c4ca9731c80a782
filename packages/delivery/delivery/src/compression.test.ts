import Analytics from '@x/core'
import { gunzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as anywhere from './index'
import * as node from './node'

const large = 'é'.repeat(9000)

describe.each([
  ['Node', node],
  ['another server', anywhere],
])('on %s', (_, { createDestination }) => {
  /** Sends each text in a request of its own. Resolves to how each request was encoded. */
  async function encodingsOf(texts, { compress = true, options = () => ({}), answer = () => 200 } = {}) {
    const [encodings, arrived] = [[], []]
    async function fetch(_url, { headers, body }) {
      const encoding = headers['content-encoding'] ?? 'plain'
      encodings.push(encoding)
      const status = answer(encoding)
      if (status === 200) arrived.push(...JSON.parse(encoding === 'gzip' ? gunzipSync(body) : body).flat())
      return new Response('', { status })
    }
    vi.stubGlobal('fetch', fetch)
    onTestFinished(() => void vi.unstubAllGlobals())
    const vendor = {
      name: 'acme',
      url: 'https://acme.test/',
      limits: { batchSize: 1, batchBytes: 1e5, itemBytes: 1e5 },
      map: ({ payload }) => [{ data: [payload.event] }],
      request: ({ json }) => ({ body: json, compress }),
    }
    const analytics = Analytics({ plugins: [createDestination(vendor, options(fetch))] })
    for (const text of texts) void analytics.track(text)
    await analytics.close()
    expect(arrived).toEqual(texts)
    return encodings
  }

  it('gzips only large bodies, and only for a vendor that takes them', async () => {
    expect(await encodingsOf([large, 'small'])).toEqual(['gzip', 'plain'])
    expect(await encodingsOf([large], { compress: false })).toEqual(['plain'])
  })

  it("gives the user's own fetch text, unless told to compress", async () => {
    expect(await encodingsOf([large], { options: (fetch) => ({ fetch }) })).toEqual(['plain'])
    expect(await encodingsOf([large], { options: (fetch) => ({ fetch, compress: true }) })).toEqual(['gzip'])
    expect(await encodingsOf([large], { options: () => ({ compress: false }) })).toEqual(['plain'])
  })

  it.each([400, 415])('stops compressing for a proxy that answers it with %i', async (status) => {
    const answer = (encoding) => (encoding === 'gzip' ? status : 200)
    expect(await encodingsOf([large, large], { answer })).toEqual(['gzip', 'plain', 'plain'])
  })
})
