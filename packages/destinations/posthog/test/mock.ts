import { gunzipSync } from 'node:zlib'
import { http, HttpResponse } from 'msw'

export const HOST = 'https://posthog.test'
export const API_KEY = 'phc_key'

interface Event {
  event?: string
  distinct_id?: string
  uuid?: string
  properties: Record<string, unknown>
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** The batch endpoint. `replies` are given first, one for each request. */
export function mockPosthog(replies: Response[] = []) {
  const events: Event[] = []
  const bodies: { api_key: string; batch: Event[]; sent_at?: string }[] = []
  const encodings: (string | null)[] = []

  const handler = http.post(`${HOST}/batch/`, async ({ request }) => {
    const sent = Buffer.from(await request.arrayBuffer())
    encodings.push(request.headers.get('content-encoding'))
    const bytes = encodings.at(-1) === 'gzip' ? gunzipSync(sent) : sent
    const body = JSON.parse(bytes.toString()) as (typeof bodies)[number]
    bodies.push(body)
    if (replies.length) return replies.shift()
    if (bytes.length > 2e7) return new HttpResponse('', { status: 413 })
    if (body.api_key !== API_KEY) return new HttpResponse('invalid token', { status: 401 })
    if (!body.batch.length || body.batch.some((event) => !event.event || !event.distinct_id)) {
      return new HttpResponse('missing name or id', { status: 400 })
    }
    events.push(
      ...body.batch.filter((event) => UUID.test(`${event.uuid}`) && JSON.stringify(event).length <= 2 ** 20),
    )
    return HttpResponse.json({ status: 'Ok' })
  })

  return { events, bodies, encodings, handlers: [handler] }
}
