import { Analytics, type Context, type Plugin } from '@segment/analytics-node'
import { indexes, type Contender } from './contenders'
import type { Properties } from './workloads'

const plugin = (
  name: string,
  type: Plugin['type'],
  track: (properties: Properties) => Properties | void,
): Plugin => ({
  name,
  type,
  version: '1',
  isLoaded: () => true,
  load: async () => {},
  track(context: Context) {
    context.event.properties = track(context.event.properties!) ?? context.event.properties
    return context
  },
})

/**
 * Its own destination is taken out, so nothing is sent. Its queue waits on a timer for each event, and its
 * destinations share one event, so a branch's transforms run inside each of its destinations.
 */
export const segment: Contender = async ({ transforms, branch = [], destinations }, arrive) => {
  const analytics = new Analytics({ writeKey: 'unused', host: 'http://127.0.0.1:1' })
  await analytics.ready
  await analytics.deregister('Segment.io')
  await analytics.register(
    ...transforms.map((transform, index) => plugin(`t${index}`, 'enrichment', transform)),
    ...indexes(destinations).map((index) =>
      plugin(`d${index}`, 'destination', (properties) =>
        arrive(
          index,
          (index ? branch : []).reduce((result, transform) => transform(result), properties),
        ),
      ),
    ),
  )
  // Its callbacks are held back for 300 ms by design, so the end of a call is taken from its emitter.
  const waiting: ((value?: unknown) => void)[] = []
  analytics.on('track', () => waiting.shift()!())
  return (properties) =>
    new Promise((resolve) => {
      waiting.push(resolve)
      analytics.track({ event: 'Order Completed', anonymousId: 'a', properties })
    })
}
