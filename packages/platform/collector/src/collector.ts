// The plugin.
import type { Plugin } from '@x/core'
import { Endpoint } from './endpoint'
import { fromRequest, toResponse } from './http/fetch'
import { createListener, type Listener } from './http/node'
import { findRoute } from './http/routes'
import { Ledger, type CollectorStats } from './ledger'
import { checkOptions, type CollectorOptions } from './options'

type Methods = {
  /** A listener for `node:http`. As Express or Connect middleware, it passes on the paths that are not its own. */
  listener(): Listener
  /** Answers a fetch-style server's request. `address` is the other end of the connection, if the server tells. */
  fetch(request: Request, connection?: { address?: string | undefined }): Promise<Response>
  stats(): CollectorStats
}

/** Receives Segment's HTTP Tracking API, and sends each event through the instance as its own visitor. */
export function collector<const Name extends string = 'collector'>(
  options: CollectorOptions<Name>,
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const name = options?.name ?? ('collector' as Name)
  checkOptions(name, options)
  const ledger = new Ledger(name)
  const endpoint = new Endpoint(name, options, ledger)

  return {
    name,
    methods: {
      listener: () => createListener((incoming, route) => endpoint.answer(incoming, route)),
      async fetch(request, connection) {
        // Servers that are given this method as their handler pass other things here.
        const address = typeof connection?.address === 'string' ? connection.address : undefined
        const incoming = fromRequest(request, address)
        return toResponse(await endpoint.answer(incoming, findRoute(incoming.path)))
      },
      stats: () => ledger.stats(),
    },
    bootstrap: ({ instance }) => endpoint.connect(instance),
    teardown: () => endpoint.disconnect(),
  }
}
