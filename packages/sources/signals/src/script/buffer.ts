import type { Signal, SignalData } from '../types'
import type { RawSignal } from './classes'

type From = { index: number } | null | undefined
type Test<Type extends keyof SignalData> = ((signal: Signal<Type>) => unknown) | null

/** The latest signals. Each search goes back in time from a signal, and never returns that signal. */
export class Signals {
  /** Newest first. */
  signalBuffer: Signal[] = []
  /** The index of the next signal. */
  signalCounter: number = 0

  constructor(public maxBufferSize: number = 1000) {}

  /** Takes the next index. */
  getNextIndex(): number {
    return this.signalCounter++
  }

  /** Adds a signal, in place of the oldest if the buffer is full. One without an index gets the next. */
  add(signal: Signal | RawSignal): void {
    if (signal.index >= 0) this.signalCounter = Math.max(this.signalCounter, signal.index + 1)
    else signal.index = this.getNextIndex()
    signal.anonymousId ??= this.signalBuffer[0]?.anonymousId ?? null
    this.signalBuffer.unshift(signal as Signal)
    this.signalBuffer.splice(this.maxBufferSize)
  }

  /** The nearest match before `from`; without `from`, the latest. */
  find<Type extends keyof SignalData>(
    from?: From,
    type?: Type | null,
    predicate?: Test<Type>,
  ): Signal<Type> | undefined {
    return this.filter(from, type).find((signal) => !predicate || predicate(signal))
  }

  /** Every match before `from`, nearest first. */
  filter<Type extends keyof SignalData>(
    from?: From,
    type?: Type | null,
    predicate?: Test<Type>,
  ): Signal<Type>[] {
    const position = this.signalBuffer.indexOf(from as Signal)
    // A copy of a signal, or one that has left the buffer, is placed by its index.
    const limit = position < 0 && from && from.index >= 0 ? from.index : Infinity
    return (this.signalBuffer as Signal<Type>[]).filter(
      (signal, at) =>
        at > position &&
        signal.index < limit &&
        (!type || signal.type === type) &&
        (!predicate || predicate(signal)),
    )
  }

  /** Calls `apply` with what `find` finds, if anything, and returns its result. */
  findAndApply<Type extends keyof SignalData, Result>(
    from: From,
    type: Type | null | undefined,
    predicate: Test<Type> | undefined,
    apply: (found: Signal<Type>) => Result,
  ): Result | undefined {
    const found = this.find(from, type, predicate)
    return found && apply(found)
  }
}
