// Redacts one text: first what its structure names, then what the patterns find.
import { PATTERNS } from '../patterns'
import { fold, replaceSpans } from '../patterns/search'
import type { Enter, Place } from '../place'
import { MASK, replacement, type RedactRule } from '../rules'
import { hasJson, redactJson } from './json'
import { decode, redactParameter, redactQuoted } from './pairs'

/** Each layer of percent-encoding or JSON costs one more pass, so a limit keeps the time linear. */
const MAX_LAYERS = 6

/** Most keys and many values: a short word or a small number, in which no built-in pattern can find anything. */
const TRIVIAL = /^[A-Za-z_]{0,18}$|^[\d.]{0,3}$/

/** It ends at a space, but for the one in `Authorization=Bearer …`. Outside an address, a `#` does not end it. */
const PARAMETER = /(?<!\S)[^\s&#?/]+#[^\s&#=]+(?!\S)|[^\s&#]+(?:(?<==(?:Bearer|Basic)) [^\s&#]+)?/gi

type Search = (text: string, key: string) => string

function searchOf(rule: RedactRule): Search {
  const pattern = rule.pattern!
  const replace = (found: string): string => found && replacement(rule, found)
  if (pattern instanceof RegExp) {
    const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`)
    return (text) => text.replace(everywhere, replace)
  }
  return (text, key) => replaceSpans(text, PATTERNS[pattern](fold(text), key), replace)
}

const run = (searches: Search[], text: string, key: string): string =>
  searches.reduce((result, search) => search(result, key), text)

export type RedactText = (text: string, place: Place) => string

export function createTextRedactor(patternRules: readonly RedactRule[], enter: Enter): RedactText {
  const all = patternRules.map(searchOf)
  const expressions = all.filter((_, at) => patternRules[at]!.pattern instanceof RegExp)
  const builtIn = all.filter((search) => !expressions.includes(search))

  function redactText(text: string, place: Place, layer: number, searches: Search[]): string {
    if (place.rule) return place.rule.action === 'keep' ? text : replacement(place.rule, text)
    if (!expressions.length && TRIVIAL.test(text)) return text
    if (layer > MAX_LAYERS) return MASK
    if (!hasJson(text)) return redactPlain(text, place, layer, searches)
    // The app's own expression may span several tokens, so it gets the whole text, and only once.
    return redactJson(searches === all ? run(expressions, text, place.key) : text, place, {
      enter,
      outside: (part) => redactPlain(part, place, layer, builtIn),
      inside: (part, at, wasEscaped) => redactText(part, at, layer + 1, wasEscaped ? all : builtIn),
    })
  }

  function redactPlain(text: string, { key }: Place, layer: number, searches: Search[]): string {
    const redactEncoded = (parts: string, place: Place): string =>
      parts.replace(/[^/?=]+/g, (part, at: number) => {
        // The token pattern needs an address's `//user:password@` whole.
        const isLogin = parts.endsWith('://', at) && /^[^:@]*:[^@]+@/.test(part)
        const plain = part.includes('%') && !isLogin ? decode(part) : part
        if (plain === part) return part
        const clean = redactText(plain, { key: place.key || key }, layer + 1, all)
        // Half an emoji, left by a cut, cannot be encoded.
        return clean === plain ? part : encodeURIComponent(clean.replace(/\p{Cs}/gu, ''))
      })
    const redactParameters = (part: string): string =>
      part.replace(PARAMETER, (word) =>
        /[=%]/.test(word) ? redactParameter(word, enter, redactEncoded) : word,
      )
    return run(searches, /[=%:>]/.test(text) ? redactQuoted(text, enter, redactParameters) : text, key)
  }

  return (text, place) => redactText(text, place, 0, all)
}
