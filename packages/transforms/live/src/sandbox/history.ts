const MAX_SIGNALS = 1000

/** The latest signals as JSON, oldest first, from which a new or restarted script gets its buffer. */
export class SignalHistory {
  items: string[] = []
  #size = 0

  constructor(private readonly space: number) {}

  add(json: string): void {
    this.items.push(json)
    this.#size += json.length
    while (this.#size > this.space || this.items.length > MAX_SIGNALS)
      this.#size -= this.items.shift()!.length
  }

  clear(): void {
    this.items = []
    this.#size = 0
  }
}
