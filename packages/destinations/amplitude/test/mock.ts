import { http, HttpResponse } from 'msw'

export const HOST = 'https://amplitude.test'
export const API_KEY = 'amplitude-key'

type Event = Record<string, unknown>

const PLACEHOLDERS = ['anonymous', 'null', 'undefined', 'unknown', '0', '-1']

/** HTTP V2 and the user mapping API. `replies` are given first, one for each request. */
export function mockAmplitude(replies: Response[] = []) {
  const events: Event[] = []
  const mappings: unknown[] = []
  const sizes: number[] = []
  const uploadTimes: unknown[] = []
  const refuse = (code: number, body: object) => HttpResponse.json({ code, ...body }, { status: code })

  const ingest = http.post(`${HOST}/2/httpapi`, async ({ request }) => {
    const text = await request.text()
    const body = JSON.parse(text) as {
      api_key: string
      events: Event[]
      client_upload_time?: string
      options?: { min_id_length?: number }
    }
    sizes.push(body.events.length)
    uploadTimes.push(body.client_upload_time)
    if (replies.length) return replies.shift()
    if (text.includes('<script>')) return new HttpResponse('<html>Forbidden</html>', { status: 403 })
    if (body.api_key !== API_KEY) return refuse(400, { error: `Invalid API key: ${body.api_key}` })
    if (Buffer.byteLength(text) >= 1e6 || body.events.length >= 2000)
      return refuse(413, { error: 'Payload too large' })

    const strip = (id: unknown) =>
      typeof id === 'string' && id.length >= (body.options?.min_id_length ?? 5) ? id : undefined
    const batch = body.events.map((event): Event => ({
      ...event,
      user_id: strip(event.user_id),
      device_id: strip(event.device_id),
    }))
    const where = (test: (event: Event) => boolean) =>
      batch.flatMap((event, index) => (test(event) ? [index] : []))
    const invalid = where(
      ({ user_id, time }) => PLACEHOLDERS.includes(user_id as string) || typeof time === 'string',
    )
    const missing = where(({ event_type, user_id, device_id }) => !event_type || !(user_id || device_id))
    if (invalid.length || missing.length) {
      return refuse(400, {
        error: 'Invalid field values on some events',
        events_with_invalid_fields: { user_id: invalid },
        events_with_missing_fields: { event_type: missing },
      })
    }
    for (const event of batch) {
      if (!events.some((seen) => seen.insert_id === event.insert_id && seen.device_id === event.device_id))
        events.push(event)
    }
    return HttpResponse.json({ code: 200, events_ingested: batch.length })
  })

  const map = http.post(`${HOST}/usermap`, async ({ request }) => {
    const form = await request.formData()
    if (form.get('api_key') !== API_KEY) return new HttpResponse('invalid_api_key', { status: 400 })
    mappings.push(...JSON.parse(form.get('mapping') as string))
    return new HttpResponse('success')
  })

  return { events, mappings, sizes, uploadTimes, handlers: [ingest, map] }
}
