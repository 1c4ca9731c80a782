// The buffer, and whose each signal in it is.
import { Signals } from './script/buffer'
import { isSamePerson } from './script/people'
import type { Subject } from './subject'
import type { Signal } from './types'

type Owner = Omit<Subject, 'analytics'>

export class Memory {
  readonly #buffer: Signals
  /** A signal that a script adds by hand to the visitor's buffer has none. */
  readonly #owners = new WeakMap<object, Owner>()
  #hasOthers = false

  constructor(size: number) {
    this.#buffer = new Signals(size)
  }

  /** Newest first. */
  list(): Signal[] {
    return [...this.#buffer.signalBuffer]
  }

  nextIndex(): number {
    return this.#buffer.getNextIndex()
  }

  add(signal: Signal, { analytics, ...owner }: Subject): void {
    this.#owners.set(signal, owner)
    this.#hasOthers ||= !owner.isVisitor
    this.#buffer.add(signal)
  }

  clear(): void {
    this.#buffer.signalBuffer = []
    this.#hasOthers = false
  }

  mayBroadcast(signal: Signal): boolean {
    return !this.#owners.get(signal)?.hasOptedOut
  }

  /** What `processSignal` may search for this person: no one else's signals. */
  bufferOf(subject: Subject): Signals {
    if (subject.isVisitor && !this.#hasOthers) return this.#buffer
    const view = new Signals(this.#buffer.maxBufferSize)
    view.signalCounter = this.#buffer.signalCounter
    view.signalBuffer = this.#buffer.signalBuffer.filter((signal) => this.#belongsTo(signal, subject))
    view.add = (signal) => {
      this.add(signal as Signal, subject)
      signal.anonymousId = subject.anonymousId
      Signals.prototype.add.call(view, signal)
    }
    return view
  }

  #belongsTo(signal: Signal, subject: Subject): boolean {
    const owner = this.#owners.get(signal)
    if (!owner || owner.isVisitor) return subject.isVisitor
    return !subject.isVisitor && isSamePerson(owner, subject)
  }
}
