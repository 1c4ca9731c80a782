import { checkOption } from '@x/core/kit'
import { createDestination, requireUrl, type DeliveryOptions, type Destination } from '@x/delivery'

/** The options of `webhook`. */
export interface WebhookOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** An http(s) URL or, in a browser, a path. */
  url: string
  /** Sent with each request. A function is called for each attempt, so it can return a fresh token. */
  headers?: Record<string, string> | (() => Record<string, string>)
  /** Adds the time of each attempt to the body as `sentAt`, so that the endpoint can correct a wrong clock. */
  sentAt?: boolean
  /** Whether a server gzips large bodies. Default `false`, since your endpoint has to inflate them. */
  compress?: boolean
}

/** Under the 100 kB that Express takes by default. A larger event goes alone. */
const LIMITS = { batchSize: 500, batchBytes: 100_000, itemBytes: 1_000_000 }

/** Shorter values, such as the `1` of `?v=1`, are no secrets, and masking them would garble an error. */
const SHORTEST_SECRET = 6

/** Posts `{ batch: Payload[] }` to your own endpoint. */
export function webhook<const Name extends string = 'webhook'>(
  options: WebhookOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'webhook'
  const url = requireUrl(name, 'url', options?.url)
  const { headers = {}, sentAt = false, compress } = options
  checkOption(name, 'sentAt', typeof sentAt === 'boolean', 'true or false')
  const { search, searchParams: query } = new URL(url, 'http://localhost')
  // An endpoint may repeat a value decoded, or as it was sent.
  const inQuery = [...query.values(), ...search.split('&').map((pair) => pair.replace(/^.*?=/, ''))]
  const secrets: string[] = []

  /** Checks the headers, gives their names in lower case, and notes their values as secrets. */
  function prepare(given: Record<string, string>): Record<string, string> {
    let prepared: Record<string, string>
    try {
      // `Headers` would turn the `undefined` of a missing environment variable into text.
      if (given instanceof Promise || Object.values(given).some((value) => value == null))
        throw new TypeError()
      prepared = Object.fromEntries(new Headers(given))
    } catch {
      throw new TypeError(`${name}: "headers" must be an object of valid header names and string values`)
    }
    const words = Object.values(prepared).flatMap((value) => value.split(' '))
    secrets.splice(0, Infinity, ...[...inQuery, ...words].filter(({ length }) => length >= SHORTEST_SECRET))
    return prepared
  }

  const fixed = prepare(typeof headers === 'function' ? {} : headers)
  return createDestination(
    {
      name,
      url,
      // The query may name the project, as in `/events?site=shop`.
      account: `${query}`,
      secrets,
      limits: LIMITS,
      optionKeys: ['url', 'headers', 'sentAt'],
      userOf: ({ userId, anonymousId, previousId }) => [userId, previousId ?? anonymousId],
      map({ payload }) {
        // Not checked at creation, because a page's code also runs while it is rendered on a server.
        if (url.startsWith('/') && !options.fetch && typeof location === 'undefined')
          throw new TypeError(`${name}: "url" must be an absolute URL outside a browser`)
        return [{ data: payload }]
      },
      request: ({ json }) => ({
        headers: typeof headers === 'function' ? prepare(headers()) : fixed,
        body: `{"batch":${json}${sentAt ? `,"sentAt":"${new Date().toISOString()}"` : ''}}`,
        compress,
      }),
      // The endpoint is the user's own, so a success counts whatever its body, a web page too.
      read: ({ status }) => (status >= 200 && status < 300 ? {} : undefined),
    },
    options,
  )
}
