// Finds out whom the request in progress is from.
import type { Scope } from '@x/core'
import { toError, toId } from '@x/core/kit'
import { requestScope } from '@x/node/request'
import type { Framework } from './framework'
import { PLUGIN, type ServerAnalyticsOptions } from './options'

export type Occasion =
  | { kind: 'request'; headers: Headers }
  /** Next.js renders a `force-static` route, for all visitors at once. */
  | { kind: 'static' }
  | { kind: 'outside'; cause: unknown }

/** In a route that Next.js tries to prerender, this throws or waits for ever, which makes that route dynamic. */
export async function findOccasion(framework: Framework | undefined): Promise<Occasion> {
  if (!framework) return { kind: 'outside', cause: 'Next.js is not running' }
  try {
    const [headers] = await Promise.all([framework.headers(), framework.connection()])
    return headers.keys().next().done ? { kind: 'static' } : { kind: 'request', headers }
  } catch (cause) {
    framework.rethrow(cause)
    return { kind: 'outside', cause }
  }
}

export function explainNoVisitor(occasion: Exclude<Occasion, { kind: 'request' }>): Error {
  if (occasion.kind === 'static')
    return new Error(`${PLUGIN}: a "force-static" route has no visitor. Track from the page instead`)
  const advice = 'Outside a request, name the user with scope({ userId })'
  const { cause } = occasion
  return new Error(`${PLUGIN}: there is no request. ${advice}. ${toError(cause).message}`, { cause })
}

export async function readVisitor(headers: Headers, { ip, userId }: ServerAnalyticsOptions): Promise<Scope> {
  const visitor = requestScope({ headers }, { ip })
  if (!userId) return visitor
  const signedIn = toId(await userId(), 'userId')
  // The session in the cookies is that of the user in the cookies.
  if (visitor.userId && visitor.userId !== signedIn) delete visitor.context?.session
  return { ...visitor, userId: signedIn }
}
