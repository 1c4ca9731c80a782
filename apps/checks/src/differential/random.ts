/** Choices that are the same for the same seed. */
export interface Random {
  chance(probability: number): boolean
  between(least: number, most: number): number
  pick<Item>(items: readonly Item[]): Item
  some<Item>(items: readonly Item[]): Item[]
  list<Item>(least: number, most: number, make: (index: number) => Item): Item[]
}

export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) | 1
  /** Xorshift, as a fraction of 1. */
  function next(): number {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const between = (least: number, most: number): number => least + Math.floor(next() * (most - least + 1))
  return {
    between,
    chance: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)]!,
    some: (items) => items.filter(() => next() < 0.5),
    list: (least, most, make) => Array.from({ length: between(least, most) }, (_, index) => make(index)),
  }
}
