import { http, HttpResponse } from 'msw'

type Event = Record<string, unknown>

/** A stand-in for Segment's HTTP Tracking API or, with `rudderStack`, for a data plane. */
export function trackingApi(origin: string, writeKey: string, { rudderStack = false } = {}) {
  const bodies: { batch: Event[]; writeKey?: string; sentAt?: string }[] = []
  const stored = new Map<unknown, Event>()
  /** Answers to give first, as an outage or a throttle would. */
  const script: Response[] = []

  const handler = http.post(`${origin}/v1/batch`, async ({ request }) => {
    const text = await request.text()
    const body = JSON.parse(text) as (typeof bodies)[number]
    bodies.push(body)
    if (script.length) return script.shift()
    const hasHeader = request.headers.get('authorization') === `Basic ${btoa(`${writeKey}:`)}`
    if (!hasHeader && (rudderStack || body.writeKey !== writeKey))
      return new HttpResponse(`Invalid write key ${body.writeKey}`, { status: 401 })
    const isOversized = body.batch.some((event) => Buffer.byteLength(JSON.stringify(event)) > 32 * 1024)
    const isJson = request.headers.get('content-type') === 'application/json'
    if (!isJson || isOversized || Buffer.byteLength(text) > 500_000)
      return new HttpResponse(null, { status: 400 })
    // Too many events, or one with no identity, get a 200 and are discarded.
    if (body.batch.length <= 2500)
      for (const event of body.batch)
        if (event.userId || event.anonymousId) stored.set(event.messageId, event)
    return HttpResponse.json({ success: true })
  })
  return { handler, bodies, stored, script }
}
