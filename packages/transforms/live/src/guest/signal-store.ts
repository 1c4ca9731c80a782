// The script's buffer. On a server it holds the signals of many people, and shows those of one at a time.
// The API is taken from source and embedded, so that scripts have it without @x/signals installed.
import * as signalApi from '../../../../sources/signals/src/script'
import { isSamePerson, type Ids } from '../../../../sources/signals/src/script/people'
import type { Signal } from '../../../../sources/signals/src/types'
import { VISITOR, type Owner } from '../protocol'

export { scriptAnalytics } from '../../../../sources/signals/src/script/analytics'
export { signalApi, type Signal }

interface Held {
  signal: Signal
  size: number
  owner: Ids | 'visitor'
}

export const signals = new signalApi.Signals()
const addToBuffer = signals.add.bind(signals)

/** Everyone's signals, oldest first. */
const held: Held[] = []
let used = 0
let viewer: Held['owner'] = 'visitor'
/** What the script has taken out of `signalBuffer`. */
const removed = new WeakSet<Signal>()

function isVisible({ owner }: Held): boolean {
  return owner === viewer || (owner !== 'visitor' && viewer !== 'visitor' && isSamePerson(owner, viewer))
}

const visibleSignals = (): Signal[] => held.filter(isVisible).map(({ signal }) => signal)

/** Puts this owner's signals in the buffer, and no others. */
export function showTo(owner: Owner): void {
  const kept = new Set(signals.signalBuffer)
  for (const signal of visibleSignals()) if (!kept.has(signal)) removed.add(signal)
  viewer = owner === VISITOR ? 'visitor' : (JSON.parse(owner) as Ids)
  signals.signalBuffer = visibleSignals()
    .filter((signal) => !removed.has(signal))
    .reverse()
}

/** Buffers a signal as the present owner's. The oldest make room, so that large bodies cannot use up the memory. */
export function hold(signal: Signal, size: number, space: number): void {
  addToBuffer(signal)
  held.push({ signal, size, owner: viewer })
  used += size
  while (held.length > 1 && (used > space || held.length > signals.maxBufferSize)) {
    const oldest = held.shift()!
    used -= oldest.size
    const position = signals.signalBuffer.lastIndexOf(oldest.signal)
    if (position >= 0) signals.signalBuffer.length = position
  }
}

export function forget(): void {
  signals.signalBuffer.length = held.length = used = 0
}
