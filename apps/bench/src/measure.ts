export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

/** Runs the contenders in turn, after one round to warm up, so that a busy machine slows them all alike. */
export async function interleave<Name extends string>(
  contenders: Record<Name, () => number | Promise<number>>,
  rounds: number = 5,
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[]
  const samples = names.map((): number[] => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, name] of names.entries()) {
      globalThis.gc?.()
      const value = await contenders[name]()
      if (round) samples[index]!.push(value)
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index]!)])) as Record<
    Name,
    number
  >
}

/** Prints each rate, and how many times it the rate of `ours` is. */
export function printRates(title: string, rates: Record<string, number>, ours: string): void {
  console.log(`\n${title}`)
  for (const [name, rate] of Object.entries(rates)) {
    const ratio = name === ours ? '' : `${ours} is ${(rates[ours]! / rate).toFixed(2)} ×`
    console.log(`  ${name.padEnd(34)}${Math.round(rate).toLocaleString('en').padStart(11)} /s   ${ratio}`)
  }
}
