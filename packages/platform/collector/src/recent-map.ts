// A map that forgets, at no cost for each entry: it drops the older of two generations whole.

/** Keeps each entry for at least `lifetime`, unless `capacity` newer ones come first. It never has twice that many. */
export class RecentMap<Value> {
  readonly #lifetime: number
  readonly #capacity: number
  #newer = new Map<string, Value>()
  #older = new Map<string, Value>()
  #newerSince = performance.now()

  constructor(lifetime: number, capacity: number) {
    this.#lifetime = lifetime
    this.#capacity = capacity
  }

  get(key: string): Value | undefined {
    return this.#newer.get(key) ?? this.#older.get(key)
  }

  /** `now` is from `performance.now()`. */
  set(key: string, value: Value, now: number): void {
    if (this.#newer.size >= this.#capacity || now - this.#newerSince > this.#lifetime) {
      this.#older = this.#newer
      this.#newer = new Map()
      this.#newerSince = now
    }
    this.#newer.set(key, value)
  }
}
