// A list whose items can leave from anywhere, at a cost that does not grow with its length.

export interface Place<Item> {
  readonly item: Item
  previous: Place<Item> | undefined
  next: Place<Item> | undefined
}

/** A `Map` would do the same, but spends a tenth of an event's time on rebuilding its table. */
export class Line<Item> {
  #last: Place<Item> | undefined
  #size = 0

  get size(): number {
    return this.#size
  }

  append(item: Item): Place<Item> {
    const place = { item, previous: this.#last, next: undefined }
    if (this.#last) this.#last.next = place
    this.#last = place
    this.#size++
    return place
  }

  remove(place: Place<Item>): void {
    const { previous, next } = place
    if (previous) previous.next = next
    if (next) next.previous = previous
    else this.#last = previous
    place.previous = place.next = undefined
    this.#size--
  }

  /** The items, first to last. */
  toArray(): Item[] {
    const items: Item[] = []
    for (let place = this.#last; place; place = place.previous) items.push(place.item)
    return items.reverse()
  }
}
