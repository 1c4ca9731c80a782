import type { Remote } from './apart'

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

/** Runs the contenders in turn, after some rounds to warm up, so that a busy machine slows them all alike. */
export async function interleave<Name extends string>(
  contenders: Record<Name, () => number | Promise<number>>,
  rounds: number = 5,
  warmUps: number = 1,
): Promise<Record<Name, number>> {
  const names = Object.keys(contenders) as Name[]
  const samples = names.map((): number[] => [])
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, name] of names.entries()) {
      globalThis.gc?.()
      const value = await contenders[name]()
      if (round >= 0) samples[index]!.push(value)
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index]!)])) as Record<
    Name,
    number
  >
}

/** The contenders, and the way to a fresh process or page for one of them. */
export interface Field {
  names: string[]
  open(): Remote | Promise<Remote>
}

/** Interleaves contenders that each have a process or page to themselves, as in an app. */
export async function interleaveApart(
  { names, open }: Field,
  sample: (remote: Remote, name: string) => Promise<number>,
  rounds?: number,
  warmUps?: number,
): Promise<Record<string, number>> {
  const remotes = await Promise.all(names.map(open))
  try {
    const turns = names.map((name, index) => [name, () => sample(remotes[index]!, name)])
    return await interleave(Object.fromEntries(turns), rounds, warmUps)
  } finally {
    await Promise.all(remotes.map((remote) => remote.close()))
  }
}

/** Prints each rate, and how many times it the rate of `ours` is. */
export function printRates(title: string, rates: Record<string, number>, ours: string): void {
  console.log(`\n${title}`)
  for (const [name, rate] of Object.entries(rates)) {
    const ratio = name === ours ? '' : `${ours} is ${(rates[ours]! / rate).toFixed(2)} ×`
    console.log(`  ${name.padEnd(34)}${Math.round(rate).toLocaleString('en').padStart(11)} /s   ${ratio}`)
  }
}
