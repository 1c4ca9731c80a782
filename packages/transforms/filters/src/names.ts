// Which destinations a rule's names mean, and what to say when they mean none.
import { destinationKey } from '@x/segment-spec'
import type { Rule } from './rules'

export const isFor = (names: readonly string[], destination: string): boolean =>
  names.some((name) => name === '*' || destinationKey(name) === destinationKey(destination))

const wordsOf = (name: string): string[] => name.toLowerCase().split(/[\s._()-]+/)

/** Segment's catalog adds words to a vendor's name, as in `Actions Amplitude`. Its own name is in those of cloud products. */
const resembles = (wanted: string, destination: string): boolean =>
  destinationKey(destination) !== 'segment' &&
  wordsOf(destination).every((word) => wordsOf(wanted).includes(word))

/**
 * A routing rule may be for a destination that runs at Segment, so it is only a hint, unless its name resembles
 * a destination that no rule names.
 */
export function unmatchedNames(rules: Rule[], known: string[]): Record<'problems' | 'hints', Set<string>> {
  const problems = new Set<string>()
  const hints = new Set<string>()
  const named = rules.flatMap(({ to }) => to).filter((name) => name !== '*')
  const unnamed = known.filter((destination) => !isFor(named, destination))
  for (const { label, to, mayBeElsewhere } of rules) {
    for (const wanted of to) {
      if (wanted === '*' || known.some((destination) => isFor([wanted], destination))) continue
      const text = `${label} is for "${wanted}", but the destinations are: ${known.join(', ') || 'none'}`
      const meant = unnamed.find((destination) => resembles(wanted, destination))
      if (!mayBeElsewhere) problems.add(text)
      else if (meant) problems.add(`${text}. For it to apply to "${meant}", give that \`name: '${wanted}'\``)
      else hints.add(`${text}. That is fine if it runs at Segment`)
    }
  }
  return { problems, hints }
}
