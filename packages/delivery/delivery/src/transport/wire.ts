import type { DeliveryOptions } from '../types/destination'
import type { Answer } from './replies'

export type Fetch = NonNullable<DeliveryOptions['fetch']>

/** One POST. */
export interface Post {
  url: string
  headers: Record<string, string>
  /** Text, until it has been compressed. */
  body: string | Uint8Array<ArrayBuffer>
  compress?: boolean
  mayOutlivePage: boolean
  signal: AbortSignal
}

/** Makes a POST and reads its reply. Redirects and compression each wrap one. */
export type Wire = (post: Post) => Promise<Answer>
