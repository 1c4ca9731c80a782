import { Fragment, h, type JSX } from 'preact'
import { Entries } from './entries'
import { ReportView } from './report-view'
import { useServerState } from './use-server-state'

export function CollectorView({ shown }: { shown: boolean }): JSX.Element {
  const { arrivals, report } = useServerState(shown)
  return h(
    Fragment,
    null,
    h('p', null, 'The Segment destination posts to @x/collector, which writes rows to PostgreSQL.'),
    h(ReportView, { report }),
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
