import Analytics, { type AnalyticsInstance, type AnyPlugin } from '@x/core'
import type { RequestHandler } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'

const server = setupServer()

/** Has msw answer each request of this file's tests. One that no mock expects fails, and goes nowhere. */
export function interceptRequests(): void {
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
  afterAll(() => server.close())
}

/** An instance with `destination`, whose requests `handlers` answer. */
export function vendorRig(destination: AnyPlugin, handlers: RequestHandler[]) {
  server.resetHandlers(...handlers)
  const analytics = Analytics({ plugins: [destination], initialUser: { anonymousId: 'anon-1' } })
  const failures: { rids: string[]; reason: string; message?: string }[] = []
  analytics.on('error', () => {})
  analytics.on('deliveryFailed', ({ payload: { rids, reason, error } }) =>
    failures.push({ rids, reason, message: error?.message }),
  )
  onTestFinished(async () => void (await analytics.close({ timeout: 0 })))
  const flush = async (timeout = 10_000) => (await analytics.flush({ timeout }))[destination.name]
  return { analytics, failures, flush }
}

/** The addresses that a destination posts to for `act`, caught before they reach the network. */
export async function addressesOf(
  create: (options: { fetch: (url: string) => Promise<Response> }) => AnyPlugin,
  act: (analytics: AnalyticsInstance) => unknown = (analytics) => analytics.track('x'),
): Promise<string[]> {
  const urls: string[] = []
  const analytics = Analytics({
    plugins: [create({ fetch: async (url) => (urls.push(url), Response.json({})) })],
  })
  await act(analytics)
  await analytics.close()
  return urls
}

/** Creates a destination that takes the process for a page. */
export function pretendPage<Result>(create: () => Result): Result {
  vi.stubGlobal('document', {})
  vi.stubGlobal('navigator', { userAgent: 'Firefox', language: 'de' })
  try {
    return create()
  } finally {
    vi.unstubAllGlobals()
  }
}
