// Taken from source and embedded, so that scripts have the API of @x/signals without that package installed.
import * as signalApi from '../../../../sources/signals/src/script'
import type { Signal } from '../../../../sources/signals/src/types'

export { scriptAnalytics } from '../../../../sources/signals/src/script/analytics'
export { signalApi }

export const signals = new signalApi.Signals()

const held: { signal: Signal; size: number }[] = []
let used = 0

/** Buffers a signal from the page. The oldest make room, so that large bodies cannot use up the memory. */
export function remember(json: string, space: number): Signal {
  const signal = JSON.parse(json) as Signal
  signals.add(signal)
  held.push({ signal, size: json.length })
  used += json.length
  while (held.length > 1 && (used > space || held.length > signals.maxBufferSize)) {
    const oldest = held.shift()!
    used -= oldest.size
    const position = signals.signalBuffer.lastIndexOf(oldest.signal)
    if (position >= 0) signals.signalBuffer.length = position
  }
  return signal
}

export function forget(): void {
  signals.signalBuffer.length = held.length = used = 0
}
