import { http, HttpResponse, type HttpHandler } from 'msw'
import { faults } from './rules'

/** The body of a Measurement Protocol request. */
export interface Body {
  client_id?: string
  validation_behavior?: string
  user_properties?: Record<string, { value: unknown }>
  events: { name: string; params: Record<string, unknown>; timestamp_micros: number }[]
}

/** What a mock of the Measurement Protocol has been sent. */
export interface Received {
  requests: { url: URL; body: Body }[]
  /** What GA would have discarded behind its 204. */
  discarded: string[]
  /** Replies to give first: a status, `reset` for none, or a captive `portal`'s page. */
  script: (number | 'reset' | 'portal')[]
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

/** What only the strict check finds. */
function strictFaults({ validation_behavior: behavior, client_id: id, events }: Body): object[] {
  if (behavior !== 'ENFORCE_RECOMMENDATIONS') return []
  const wrongTypes = events
    .filter(({ params }) => typeof params.value === 'string')
    .map(() => 'events.params')
  const paths = [...(/^\d+\.\d+$/.test(id!) ? [] : ['client_id']), ...wrongTypes]
  return paths.map((fieldPath) => ({ fieldPath, validationCode: 'VALUE_INVALID' }))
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
    if (scripted === 'portal') return HttpResponse.html('<!doctype html><title>Sign in</title>')
    if (scripted === 204) return new HttpResponse(null, { status: 204 })
    if (scripted) return new HttpResponse(`Cannot serve ${url.href}`, { status: scripted })
    received.discarded.push(...check(body, text))
    if (!url.pathname.includes('/debug/')) return new HttpResponse(null, { status: 204 })
    const validationMessages = body.events
      .filter(({ name }) => name === 'invalid')
      .map(() => ({ fieldPath: 'events', description: 'Bad name.', validationCode: 'NAME_INVALID' }))
    return HttpResponse.json({ validationMessages: [...strictFaults(body), ...validationMessages] })
  })
