import { gunzipSync } from 'node:zlib'
import { http, HttpResponse } from 'msw'

export const HOST = 'https://mixpanel.test'
export const TOKEN = 'mixpanel-token'

interface Item {
  event?: string
  properties?: Record<string, unknown>
  [field: string]: unknown
}

function faultOf({ event, properties = {} }: Item): string | undefined {
  if (!event || !properties.time || !properties.distinct_id) return 'a required field is missing'
  if (!/^[a-z\d-]{1,36}$/i.test(`${properties.$insert_id}`)) return 'the $insert_id is invalid'
  if (Object.keys(properties).length >= 255) return 'too many properties'
}

/** JSON, or `data` in the query or a form, which is JSON or its base64. */
function itemsIn(body: string, query: URLSearchParams): Item[] {
  const data = query.get('data') ?? (body.startsWith('data=') ? new URLSearchParams(body).get('data')! : body)
  const json = /^[[{]/.test(data) ? data : Buffer.from(data.replaceAll(' ', '+'), 'base64').toString()
  return [JSON.parse(json)].flat() as Item[]
}

/** The four ingestion paths. `replies` are given first, one for each request. */
export function mockMixpanel(replies: Response[] = []) {
  const stored: Record<string, Item[]> = { import: [], track: [], engage: [], groups: [] }
  const requests: string[] = []
  const compressed: string[] = []

  const handler = http.all(`${HOST}/:path`, async ({ request, params }) => {
    const path = params.path as string
    const { search, searchParams } = new URL(request.url)
    const bytes = Buffer.from(await request.arrayBuffer())
    const isCompressed = request.headers.get('content-encoding') === 'gzip'
    if (isCompressed) compressed.push(path)
    const body = (isCompressed && path === 'import' ? gunzipSync(bytes) : bytes).toString()
    const items = itemsIn(body, searchParams)
    requests.push(path + search)
    if (replies.length) return replies.shift()
    if (items.length > 2000 || Buffer.byteLength(body) > 2 ** 21)
      return HttpResponse.json({ code: 413 }, { status: 413 })

    if (path === 'import') {
      if (request.headers.get('authorization') !== `Basic ${btoa(`${TOKEN}:`)}`)
        return HttpResponse.json({ code: 401 }, { status: 401 })
      const failed_records = items
        .map((item, index) => ({ index, message: faultOf(item) }))
        .filter(({ message }) => message)
      stored.import!.push(...items.filter((item) => !faultOf(item)))
      const code = failed_records.length ? 400 : 200
      return HttpResponse.json(
        { code, status: code === 200 ? 'OK' : 'Bad Request', failed_records },
        { status: code },
      )
    }
    const valid = items.filter((item) =>
      path === 'track' ? item.properties?.token && !faultOf(item) : item.$token,
    )
    stored[path]!.push(...valid)
    const status = valid.length ? 1 : 0
    return HttpResponse.json(
      searchParams.get('verbose') === '1' ? { status, error: status ? null : 'no valid item' } : status,
    )
  })

  return { stored, requests, compressed, handlers: [handler] }
}
