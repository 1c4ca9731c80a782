// Which source a request names, and whether its page may use that source.
import type { CollectorSource } from '../options'
import { Refusal, type Incoming } from './exchange'

/** `listed`: a source names it. `open`: a source takes any origin. */
export type OriginAccess = 'listed' | 'open' | 'refused'

type OriginTest = (origin: string) => boolean

function originTest(given: string): OriginTest {
  // As a browser writes it: in lower case, in punycode and without a default port.
  const { protocol, host } = new URL(given.replace('*.', ''))
  if (!given.includes('*')) return (origin) => origin === `${protocol}//${host}`
  return (origin) => origin.startsWith(`${protocol}//`) && origin.endsWith(`.${host}`)
}

function basicUser(credentials: string): string {
  try {
    return atob(credentials).split(':', 1)[0]!
  } catch {
    throw new Refusal(401, 'The Authorization header must be "Basic" and the write key in Base64')
  }
}

export const noKey = (): Refusal =>
  new Refusal(401, 'No write key: send it as the user of Basic authorization, or as "writeKey"')

export class Sources {
  readonly #byKey = new Map<unknown, CollectorSource>()
  /** The header as nearly every client writes it, which then needs no decoding. */
  readonly #byHeader = new Map<string | undefined, CollectorSource>()
  /** Only of the sources that list their origins. */
  readonly #origins = new Map<CollectorSource, OriginTest[]>()

  constructor(sources: readonly CollectorSource[]) {
    for (const given of sources) {
      const source = { ...given }
      this.#byKey.set(source.writeKey, source)
      this.#byHeader.set(`Basic ${btoa(`${source.writeKey}:`)}`, source)
      if (source.origins) this.#origins.set(source, source.origins.map(originTest))
    }
  }

  /** The source that a request names outside its body, if it names one there. */
  namedInHead(incoming: Incoming): CollectorSource | undefined {
    const authorization = incoming.header('authorization')
    const usual = this.#byHeader.get(authorization)
    if (usual) return usual
    const inQuery = incoming.query && new URLSearchParams(incoming.query).get('writeKey')
    const [scheme, credentials = ''] = authorization?.split(/ +/) ?? []
    const key = inQuery || (scheme?.toLowerCase() === 'basic' && basicUser(credentials))
    return key ? this.named(key) : undefined
  }

  named(writeKey: unknown): CollectorSource {
    if (!writeKey) throw noKey()
    const source = this.#byKey.get(writeKey)
    if (!source) throw new Refusal(401, 'The write key is not known')
    return source
  }

  /** The most that `source` allows a page or, where the source is not known, that any source does. */
  access(origin: string, source?: CollectorSource): OriginAccess {
    const candidates = source ? [source] : [...this.#byKey.values()]
    if (candidates.some((one) => this.#origins.get(one)?.some((test) => test(origin)))) return 'listed'
    return candidates.some((one) => !this.#origins.has(one)) ? 'open' : 'refused'
  }

  /** Only a browser can be held to an origin. Any other client could send whichever it likes, so it needs none. */
  checkOrigin(incoming: Incoming, source: CollectorSource | undefined): void {
    const origin = incoming.header('origin')
    if (origin !== undefined && this.access(origin, source) === 'refused')
      throw new Refusal(403, "The page's origin is not among the source's origins")
  }
}
