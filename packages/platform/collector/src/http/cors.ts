// The headers that let a page on another origin send events and read the reply.
import type { Incoming, Reply, ReplyHeaders } from './exchange'
import type { OriginAccess } from './sources'

/** In seconds. Browsers cut it to their own maximum. */
const PREFLIGHT_LIFETIME = '86400'

export function preflightReply(incoming: Incoming): Reply {
  const headers = {
    'access-control-allow-methods': 'GET, POST',
    // Each SDK has headers of its own, and some add more only when they retry.
    'access-control-allow-headers':
      incoming.header('access-control-request-headers') ?? 'authorization, content-type',
    'access-control-max-age': PREFLIGHT_LIFETIME,
  }
  return { status: 204, headers, body: '' }
}

export function addCorsHeaders(headers: ReplyHeaders, origin: string, access: OriginAccess): void {
  headers.vary = 'origin'
  if (access === 'refused') return
  headers['access-control-allow-origin'] = origin
  headers['access-control-expose-headers'] = 'retry-after'
  if (access === 'listed') headers['access-control-allow-credentials'] = 'true'
}
