import { CALLS, type Data } from '@x/core'
import { inBrowser } from '@x/core/kit'
import type { SignalSource, SourceHost } from './source'

/** An event that an earlier page left unsent has had its signal there. */
const isFromEarlierPage = (time: number): boolean =>
  inBrowser() && time < performance.timeOrigin && performance.timeOrigin <= Date.now()

/** The app's own analytics calls. */
export const instrumentationSource: SignalSource = ({ instance, signal, record }: SourceHost) => {
  for (const type of CALLS) {
    const stop = instance.on(`${type}Start`, ({ payload }) => {
      const { options, meta, ...event } = payload
      if ((event.context?.__eventOrigin as Data | undefined)?.type === 'Signal') return
      if (isFromEarlierPage(meta.ts)) return
      // The `userId` of an alias is the one that the caller is going to have.
      const userId = type === 'alias' ? (event.previousId ?? null) : event.userId
      const rawEvent = { ...event, type, messageId: meta.rid }
      record('instrumentation', { type, rawEvent }, { userId, anonymousId: event.anonymousId })
    })
    signal.addEventListener('abort', stop)
  }
}
