// A collector in the test's own process, with a destination that keeps what it gets.
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { collector, type CollectorOptions } from '@x/collector'
import Analytics, { type AnyPlugin, type Payload } from '@x/core'
import { callHooks } from '@x/core/kit'

export interface Receiver {
  url: string
  got: Payload[]
  /** The messages of the errors that were reported. */
  errors: string[]
  /** The statuses that it has answered with. */
  statuses(): number[]
  close(): Promise<void>
}

/** `otherwise` answers the paths that are not the collector's. */
export async function startReceiver(
  options: CollectorOptions<'collector'>,
  plugins: AnyPlugin[] = [],
  otherwise?: RequestListener,
): Promise<Receiver> {
  const got: Payload[] = []
  const errors: string[] = []
  const sink = {
    name: 'sink',
    ...callHooks('', ({ payload }: { payload: Payload }) => void got.push(payload)),
  }
  const analytics = Analytics({ plugins: [collector(options), ...plugins, sink] })
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const { listener, stats } = analytics.plugins.collector
  const collect = listener()
  const server = createServer((request, response) =>
    collect(request, response, otherwise && (() => otherwise(request, response))),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    got,
    errors,
    statuses: () => Object.keys(stats().replies).map(Number),
    async close() {
      server.close().closeAllConnections()
      await analytics.close({ timeout: 0 })
    },
  }
}

/** A destination that fails the first event that it is given. */
export function failingOnce(): AnyPlugin {
  let hasFailed = false
  function take(): void {
    if (hasFailed) return
    hasFailed = true
    throw new Error('down')
  }
  return { name: 'flaky', ...callHooks('', take) }
}
