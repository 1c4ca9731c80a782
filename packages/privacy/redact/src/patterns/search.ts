// What all patterns share: the text as they read it, and the words that come before a find.
import { wordsOf } from '../keys'

/** A part of a text. `end` is just past it. */
export type Span = [start: number, end: number]

/** Finds private parts of `text`, in any order. `key` has the words of the key that the text is under. */
export type Finder = (text: string, key: string) => Span[]

/** How far before a find its label may start. */
const LABEL_LENGTH = 32

const DIGIT = /\p{Nd}/u
const FULL_WIDTH_OFFSET = 0xfee0
const DIGITS_FROM_SIX = 6

function toAscii(character: string): string {
  const code = character.charCodeAt(0)
  if (code > 0xff00) return String.fromCharCode(code - FULL_WIDTH_OFFSET)
  if (!DIGIT.test(character)) return /[\p{Pd}−ー]/u.test(character) ? '-' : ' '
  // Each script's ten digits start at a code that ends in 0 or in 6.
  const startsAtZero = DIGIT.test(String.fromCharCode(code & ~15))
  return String((code & 15) - (startsAtZero ? 0 : DIGITS_FROM_SIX))
}

/** Other scripts' digits, full-width forms, dashes, spaces, and the invisible marks in copied phone numbers. */
const LOOK_ALIKE =
  /(?![ -~]|[^\0-\uffff])[\p{Nd}\p{Pd}\p{Zs}−！-～\u200b\u200e\u200f\u202a-\u202e]|(?<=\p{Nd})ー/gu

/** `text` with each look-alike in ASCII. Its length is the same, so a span holds for both. */
export const fold = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(LOOK_ALIKE, (character) => toAscii(character)) : text

/** The words that stand before `index`. Where there are none, those of the key. */
export function labelAt(text: string, index: number, key: string): string {
  const before = text.slice(Math.max(0, index - LABEL_LENGTH), index)
  return /\p{L}/u.test(before) ? wordsOf(before) : key
}

/**
 * The matches of a global `pattern` that `accept` agrees to, which may return a length to take only the start.
 * Matches may overlap, so that a wrong one does not hide a right one. Their length must have a bound.
 */
export function search(
  text: string,
  pattern: RegExp,
  accept: (found: string, index: number) => boolean | number,
): Span[] {
  const spans: Span[] = []
  pattern.lastIndex = 0
  for (let match; (match = pattern.exec(text)); pattern.lastIndex = match.index + 1) {
    const verdict = accept(match[0], match.index)
    if (verdict) spans.push([match.index, match.index + (verdict === true ? match[0].length : verdict)])
  }
  return spans
}

/** Where each match of a global `pattern` is. If it has groups, only what follows the first counts. */
export function spansOf(text: string, pattern: RegExp): Span[] {
  const spans: Span[] = []
  pattern.lastIndex = 0
  for (let match; (match = pattern.exec(text));)
    spans.push([match.index + (match[1]?.length ?? 0), pattern.lastIndex])
  return spans
}

/** `text` with each span replaced. Spans that overlap count as one. */
export function replaceSpans(text: string, spans: Span[], replace: (found: string) => string): string {
  const merged: Span[] = []
  for (const span of spans.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1)
    if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1])
    else merged.push(span)
  }
  let result = ''
  let done = 0
  for (const [start, end] of merged) {
    result += text.slice(done, start) + replace(text.slice(start, end))
    done = end
  }
  return result + text.slice(done)
}
