import { CALLS, type Data } from '@x/core'
import type { SignalSource, SourceHost } from './source'

/** The app's own analytics calls. */
export const instrumentationSource: SignalSource = ({ instance, signal, record }: SourceHost) => {
  for (const type of CALLS) {
    const stop = instance.on(`${type}Start`, ({ payload }) => {
      const { options, meta, ...event } = payload
      if ((event.context?.__eventOrigin as Data | undefined)?.type === 'Signal') return
      record('instrumentation', { type, rawEvent: { ...event, type, messageId: meta.rid } })
    })
    signal.addEventListener('abort', stop)
  }
}
