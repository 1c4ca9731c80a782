import { normalizeText } from '@x/core/kit'
import { MAX_LENGTH } from './tree'

const STAR = -1
const ANY = -2

/** One of the two above, a literal code point, or a class. */
type Step = number | ((codePoint: number) => boolean)

const PIECE = /\[(\^?)((?:\\.|[^\\\]])+)\]|\\(.)|[^\\[]/suy
const RANGE = /(?:\\(.)|([^\\-]))(?:-(?:\\(.)|([^\\-])))?/gsuy

function parseClass(body: string, negated: boolean): Step | undefined {
  const found = [...body.matchAll(RANGE)]
  if (found.map(([text]) => text).join('') !== body) return undefined
  const ranges = found.map(([, escapedLow, low = escapedLow, escapedHigh, high = escapedHigh ?? low]) => ({
    from: low!.codePointAt(0)!,
    to: high!.codePointAt(0)!,
  }))
  return (codePoint) => ranges.some(({ from, to }) => from <= codePoint && codePoint <= to) !== negated
}

/** Undefined for a malformed pattern. */
function parseGlob(pattern: string): Step[] | undefined {
  const steps: Step[] = []
  for (PIECE.lastIndex = 0; PIECE.lastIndex < pattern.length;) {
    const found = PIECE.exec(pattern)
    if (!found || found[0] === '[^]') return undefined
    const [text, negated, body, escaped] = found
    const plain = text === '*' ? STAR : text === '?' ? ANY : (escaped ?? text).codePointAt(0)
    const step = body ? parseClass(body, !!negated) : plain
    if (step === undefined) return undefined
    steps.push(step)
  }
  return steps
}

const widthOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1)

/** After a mismatch only the latest star takes one more character, so the cost is text × pattern at worst. */
function matches(steps: Step[], text: string): boolean {
  let next = 0
  let at = 0
  let afterStar = -1
  let starEnd = 0
  while (at < text.length) {
    const step = steps[next++]
    const codePoint = text.codePointAt(at)!
    if (step === STAR) {
      if (next === steps.length) return true
      afterStar = next
      starEnd = at
    } else if (step === codePoint || step === ANY || (typeof step === 'function' && step(codePoint))) {
      at += widthOf(codePoint)
    } else if (afterStar < 0) {
      return false
    } else {
      next = afterStar
      at = starEnd += widthOf(text.codePointAt(starEnd)!)
    }
  }
  while (steps[next] === STAR) next++
  return next === steps.length
}

/** A test of a whole string. A malformed pattern matches nothing, as it does at Segment. */
export function compileGlob(pattern: string): (text: string) => boolean {
  if (pattern.length > MAX_LENGTH) throw new RangeError(`a glob may have at most ${MAX_LENGTH} characters`)
  const steps = parseGlob(normalizeText(pattern))
  return (text) => steps !== undefined && matches(steps, normalizeText(text))
}
