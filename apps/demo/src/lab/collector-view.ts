import { Fragment, h, type JSX } from 'preact'
import { Entries } from './entries'
import { useCollector } from './use-collector'

export function CollectorView({ shown }: { shown: boolean }): JSX.Element {
  const { arrivals } = useCollector(shown)
  return h(
    Fragment,
    null,
    h('p', null, 'What came over the wire, newest first, in each vendor’s own format.'),
    h(Entries, {
      entries: arrivals.map(({ id, destination, name, body }) => ({
        id,
        kind: destination,
        title: name,
        detail: body,
      })),
      empty: 'Nothing has arrived. Allow analytics in the shop to release the held events.',
    }),
  )
}
