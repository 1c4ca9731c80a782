// What a request's headers say of the visitor.
import { truncate } from '@x/core/kit'
import { requestScope } from '@x/node/request'
import type { Visitor } from '../events/context'
import type { Incoming } from './exchange'

/** Each event of a batch gets a copy, so a header must not be able to multiply a request's size. */
const MAX_HEADER = 512

export function visitorOf(incoming: Incoming, ip: string | undefined): Visitor {
  function get(name: string): string | null {
    const value = incoming.header(name) ?? null
    return value && name !== 'cookie' ? truncate(value, MAX_HEADER) : value
  }
  const { anonymousId, cookies, context = {} } = requestScope({ headers: { get } })
  return { ip, isBrowser: incoming.header('origin') !== undefined, anonymousId, cookies, context }
}
