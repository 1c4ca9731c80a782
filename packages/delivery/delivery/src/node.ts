// What `@x/delivery` resolves to on Node: the same exports, with a faster default for `fetch` and a last try at exit.
import { createDestination as create } from './destination'
import { sendAtExit } from './exit'
import { httpFetch } from './http'

export * from './index'

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export const createDestination: typeof create = (vendor, options) =>
  sendAtExit(create(vendor, { ...options, fetch: options?.fetch ?? httpFetch }), options?.store?.durable)
