import { http, HttpResponse, type HttpHandler } from 'msw'
import { faults } from './rules'

/** The body of a Measurement Protocol request. */
export interface Body {
  client_id?: string
  user_properties?: Record<string, { value: unknown }>
  events: { name: string; params: Record<string, unknown>; timestamp_micros: number }[]
}

/** What a mock of the Measurement Protocol has been sent. */
export interface Received {
  requests: { url: URL; body: Body }[]
  /** What GA would have discarded behind its 204. */
  discarded: string[]
  /** Replies to give first: a status, or `reset` for none. */
  script: (number | 'reset')[]
}

function check(body: Body, text: string): string[] {
  const traits = Object.entries(body.user_properties ?? {}).map(([key, { value }]) => [key, value])
  return [
    ...(body.client_id ? [] : ['no client id']),
    ...(body.events.length > 25 ? ['more than 25 events'] : []),
    ...(Buffer.byteLength(text) >= 130_000 ? ['body too large'] : []),
    ...faults(Object.fromEntries(traits), 24, 36),
    ...body.events.flatMap(({ name, params }) => [...faults({ [name]: 1 }), ...faults(params)]),
  ]
}

/** Answers on any host. Its validation endpoint faults an event named `invalid`. */
export const collector = (received: Received): HttpHandler =>
  http.post('*', async ({ request }) => {
    const text = await request.text()
    const url = new URL(request.url)
    const body = JSON.parse(text) as Body
    received.requests.push({ url, body })
    const scripted = received.script.shift()
    if (scripted === 'reset') return HttpResponse.error()
    if (scripted) return new HttpResponse(`Cannot serve ${url.href}`, { status: scripted })
    received.discarded.push(...check(body, text))
    if (!url.pathname.includes('/debug/')) return new HttpResponse(null, { status: 204 })
    const validationMessages = body.events
      .filter(({ name }) => name === 'invalid')
      .map(() => ({ fieldPath: 'events', description: 'Bad name.', validationCode: 'NAME_INVALID' }))
    return HttpResponse.json({ validationMessages })
  })
