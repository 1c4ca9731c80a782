// The app's listeners, and the reporting of errors to them.
import { toError } from '../kit/errors'
import { copyMessage, lendMeta, withType, type Meta } from '../payload/message'
import type { Listener } from '../types/instance'
import type { Data, Outcome } from '../types/payload'

type AnyListener = Listener<string>

/** What a listener gets beside the payload. */
type Surroundings = Omit<Parameters<AnyListener>[0], 'payload'>

export class Emitter {
  /** A list is replaced, not changed, so a listener may leave while its list is being called. */
  readonly #listeners = new Map<string, AnyListener[]>()
  readonly #surroundings: () => Surroundings
  #isReporting = false

  constructor(surroundings: () => Surroundings) {
    this.#surroundings = surroundings
  }

  /** Whether anyone listens. If not, an event can skip building the names of its notices. */
  get isInUse(): boolean {
    return this.#listeners.size > 0
  }

  hasListener(type: string): boolean {
    return this.isInUse && this.#listeners.has(type)
  }

  on(type: string, listener: AnyListener): () => void {
    this.#listeners.set(type, [...this.#listenersOf(type), listener])
    return () => {
      const others = this.#listenersOf(type).filter((other) => other !== listener)
      if (others.length) this.#listeners.set(type, others)
      else this.#listeners.delete(type)
    }
  }

  once(type: string, listener: AnyListener): () => void {
    const stop = this.on(type, (event) => {
      stop()
      return listener(event)
    })
    return stop
  }

  /** Gives each listener its own copy of `fields`, but for those in `skipped`. */
  notify(type: string, fields: Data, meta?: Meta, skipped?: AnyListener[]): void {
    if (!this.hasListener(type) && !this.hasListener('*')) return
    const surroundings = this.#surroundings()
    for (const key of type === 'trace' ? [type] : [type, '*']) {
      for (const listener of this.#listenersOf(key)) {
        if (skipped?.includes(listener)) continue
        void this.guard(type, () =>
          listener({ payload: lendMeta(withType(copyMessage(fields), type), meta), ...surroundings }),
        )
      }
    }
  }

  /** Returns a function that tells of this event those who start to listen between now and then. */
  keepForLatecomers(type: string, fields: Data): () => void {
    const present = [...this.#listenersOf(type), ...this.#listenersOf('*')]
    return () => this.notify(type, fields, undefined, present)
  }

  /** Runs the app's own code at once, and reports what it throws or rejects with. */
  async guard(hook: string, task: () => unknown): Promise<void> {
    try {
      await task()
    } catch (thrown) {
      // A failing listener of errors must not be told of its own failure.
      if (hook === 'error') console.warn(thrown)
      else this.report('listener', thrown, { hook })
    }
  }

  /** Makes an `error` event, or a warning if no one listens, and returns the outcome for what failed. */
  report(plugin: string, thrown: unknown, details?: Data): Outcome {
    const error = toError(thrown)
    if (this.#isReporting || !this.hasListener('error')) console.warn(`[@x] ${plugin}:`, error)
    if (!this.#isReporting) {
      this.#isReporting = true
      this.notify('error', { ...details, plugin, error })
      this.#isReporting = false
    }
    return { status: 'failed', by: plugin, error, reason: error.message }
  }

  #listenersOf(type: string): AnyListener[] {
    return this.#listeners.get(type) ?? []
  }
}
