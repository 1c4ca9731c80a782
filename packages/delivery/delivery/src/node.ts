// What `@x/delivery` resolves to on Node: the same exports, with faster requests and a last try at exit.
import { promisify } from 'node:util'
import { constants, gzip } from 'node:zlib'
import { buildDestination, type Runtime } from './destination'
import { inPage } from './environment'
import { withCompression, type Gzip } from './server/compression'
import { anyRuntime, type createDestination as create } from './server/create'
import { sendAtExit } from './server/exit'
import { httpFetch } from './server/http-fetch'

export * from './index'

/** Events repeat each other so much that the fastest level gains nearly all there is. */
const gzipByZlib: Gzip = (text) => promisify(gzip)(text, { level: constants.Z_BEST_SPEED })

const node: Runtime = {
  ...anyRuntime,
  fetch: httpFetch,
  withCompression: (wire) => (inPage() ? wire : withCompression(wire, gzipByZlib)),
}

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export const createDestination: typeof create = (vendor, options) =>
  sendAtExit(buildDestination(node, vendor, options ?? undefined), options?.store?.durable)
