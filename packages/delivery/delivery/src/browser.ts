// What `@x/delivery` resolves to in a browser's bundle: the same exports, without what only a server uses.
import { buildDestination, globalFetch, type Runtime } from './destination'
import { Outbox } from './sender/outbox'
import type { createDestination as create } from './server/create'

export * from './index'

const browser: Runtime = {
  fetch: globalFetch,
  createOutbox: (vendor, settings) => new Outbox(vendor, settings),
}

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export const createDestination: typeof create = (vendor, options) =>
  buildDestination(browser, vendor, options)
