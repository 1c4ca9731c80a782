// How many requests a destination has in flight when the user has not said.

const MAX_REQUESTS = 64

/** A destination is behind once this many requests' worth of records has waited for this long. */
const BEHIND_REQUESTS = 3
const BEHIND_TIME = 50

/** Just under the number of requests that met a pushback, the ceiling rises this much more slowly. */
const CAUTION = 20

/** One request while that keeps up. Else many: half as many after a pushback, and one more for each round trip. */
export class Pace {
  #status: 'single' | 'sideBySide' = 'single'
  #ceiling = MAX_REQUESTS
  #pushbackAt = Infinity
  #behindFor = 0

  get isSideBySide(): boolean {
    return this.#status === 'sideBySide'
  }

  get concurrency(): number {
    return this.isSideBySide ? Math.floor(this.#ceiling) : 1
  }

  /** `requestsWaiting` is how many requests the backlog would fill. `isIdle` says that no claimed record is left. */
  onAnswer(duration: number, requestsWaiting: number, isIdle: boolean): void {
    const isNearPushback = Math.floor(this.#ceiling) === this.#pushbackAt - 1
    const step = 1 / this.#ceiling / (isNearPushback ? CAUTION : 1)
    this.#ceiling = Math.min(MAX_REQUESTS, this.#ceiling + step)
    const isBehind = requestsWaiting >= BEHIND_REQUESTS
    this.#behindFor = isBehind ? this.#behindFor + duration : 0
    if (this.#behindFor >= BEHIND_TIME) this.#status = 'sideBySide'
    else if (!isBehind && isIdle) this.#status = 'single'
  }

  onPushback(inFlight: number): void {
    const tried = this.isSideBySide ? Math.min(this.#ceiling, inFlight) : this.#ceiling
    this.#pushbackAt = Math.floor(tried)
    this.#ceiling = Math.max(1, tried / 2)
  }
}
