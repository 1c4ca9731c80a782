import type { Owner } from '../protocol'

const MAX_SIGNALS = 1000

/** The latest signals, oldest first, within `space` characters of JSON. */
export class SignalHistory<Item extends { json: string } = { json: string; owner: Owner }> {
  items: Item[] = []
  #size = 0

  constructor(private readonly space: number) {}

  add(item: Item): void {
    this.items.push(item)
    this.#size += item.json.length
    while (this.#size > this.space || this.items.length > MAX_SIGNALS)
      this.#size -= this.items.shift()!.json.length
  }

  clear(): void {
    this.items = []
    this.#size = 0
  }
}
