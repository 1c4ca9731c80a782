// `createDestination` for any runtime. It finds out for itself whether it is in a page.
import { buildDestination, globalFetch, type Runtime } from '../destination'
import { inPage } from '../environment'
import { Outbox } from '../sender/outbox'
import type { DeliveryOptions, Destination, DirectVendor, Vendor } from '../types/destination'
import { gzipByStream, withCompression } from './compression'
import { UserOutbox } from './user-outbox'

export const anyRuntime: Runtime = {
  fetch: globalFetch,
  createOutbox: (vendor, settings, onReady) =>
    vendor.userOf && !inPage() ? new UserOutbox(vendor, settings, onReady) : new Outbox(vendor, settings),
  withCompression: (wire) =>
    inPage() || !('CompressionStream' in globalThis) ? wire : withCompression(wire, gzipByStream),
}

/** Makes a destination plugin from a vendor's mapping and the user's options. Throws on a bad option. */
export function createDestination<const Name extends string>(
  vendor: Vendor | DirectVendor,
  options?: DeliveryOptions<Name>,
): Destination<Name> {
  return buildDestination(anyRuntime, vendor, options)
}
