// On whose behalf the running code acts, and how many hooks deep it is. Four words, from the inside out:
//
// - A scope says whom a call is about: ids, traits and context.
// - A request is the scope that a plugin such as `@x/node` supplies for the HTTP request in progress. A call is about
//   its request, unless the app names another person with `analytics.scope()`.
// - An origin is a call's request together with its privacy choice, as they were at the call.
// - A frame is an origin and a depth. One frame is current at any time.
//
// One request's work may set another's event moving again, as when a destination has loaded. So `resume` restores the
// event's frame and its request. `actFor`, `outsideRequests` and `after` are `resume` with the frame worked out for you.
import { NO_SIGNALS } from '../payload/privacy'
import type { Privacy, Scope } from '../types/payload'

/** How deep calls from inside hooks may nest. */
export const MAX_NESTING = 8

export const RUNAWAY = 'A hook feeds itself'

/** Where a call came from. It is fixed at the call, and holds for all that runs for its event. */
export interface Origin {
  /** The request in progress at the call, if a plugin supplies those. */
  request: Scope | undefined
  privacy: Privacy
}

export const NO_REQUEST: Origin = { request: undefined, privacy: NO_SIGNALS }

export interface Frame {
  depth: number
  /** Missing for code that runs for no call. */
  origin: Origin | undefined
}

/** Runs `task` as part of a request, or of none. */
type EnterRequest = (request: Scope | undefined, task: () => void) => void

export class Frames {
  readonly #enterRequest: EnterRequest
  #current: Frame = { depth: 0, origin: undefined }
  #isRunaway = false

  constructor(enterRequest: EnterRequest) {
    this.#enterRequest = enterRequest
  }

  get current(): Frame {
    return this.#current
  }

  /** Makes `frame` current while `task` runs. It must belong to the running request: otherwise use `resume`. */
  enter<Result>(frame: Frame, task: () => Result): Result {
    const outer = this.#current
    this.#current = frame
    try {
      return task()
    } finally {
      this.#current = outer
    }
  }

  /** Runs `task` in an earlier frame and in its request, whichever request is running now. */
  resume<Result>(frame: Frame, task: () => Result): Result {
    if (frame === this.#current || !frame.origin) return this.enter(frame, task)
    let result: Result
    this.#enterRequest(frame.origin.request, () => (result = this.enter(frame, task)))
    return result!
  }

  /** Runs `task` for the call of this origin, as deep as the running code. */
  actFor<Result>(origin: Origin | undefined, task: () => Result): Result {
    const current = this.#current
    return !origin || origin === current.origin ? task() : this.resume({ depth: current.depth, origin }, task)
  }

  /** Runs work that serves all visitors, so that neither it nor its timers act as the one who set it off. */
  outsideRequests(task: () => void): void {
    this.resume({ depth: this.#current.depth, origin: NO_REQUEST }, task)
  }

  /** Goes on with `next` once `pause` is over, in the frame of now. */
  after<Value>(pause: Promise<Value>, next: (value: Value) => void): void {
    const frame = this.#current
    void pause.then((value) => this.resume(frame, () => next(value)))
  }

  /** Throws if calls from hooks nest too deep, and then for each nested one until the running code has returned. */
  guardNesting(depth: number = this.#current.depth): void {
    if (depth > MAX_NESTING && !this.#isRunaway) {
      this.#isRunaway = true
      queueMicrotask(() => (this.#isRunaway = false))
    }
    if (depth > 0 && this.#isRunaway) throw new Error(RUNAWAY)
  }
}
