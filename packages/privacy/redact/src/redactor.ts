import { ID_KEY, passesLuhn, PATTERNS, PRIVATE_KEY } from './patterns'
import type { RedactorOptions, RedactRule } from './rules'

const MASK = '[redacted]'

/** Each layer of percent-encoding costs one more pass, so a limit keeps the time linear. */
const MAX_ENCODINGS = 4

/** A word, and its `=` if it names a parameter. Forms nest names, as in `user[password]=`, with or without encoding. */
const NAME = /(?:%5B)?([\w-]+)((?:]|%5D)?=)?/gi

const DEFAULT_RULES: readonly RedactRule[] = [
  { key: PRIVATE_KEY },
  { pattern: 'email' },
  { pattern: 'token' },
  { pattern: 'card' },
  { pattern: 'phone' },
]

const snakeCase = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[ -]/g, '_')
    .toLowerCase()

const replacement = ({ action }: RedactRule, text: string): string =>
  typeof action === 'function' ? action(text) : action === 'remove' ? '' : MASK

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // One stray % must not hide the well-formed escapes beside it.
    return text.replace(/%[0-7][\da-f]/gi, decodeURIComponent)
  }
}

/** Returns a function that gives a redacted copy of any value. With no options it applies the default rules. */
export function redactor({ rules = [], defaults = true }: RedactorOptions = {}): <T>(value: T) => T {
  const all = defaults ? [...rules, ...DEFAULT_RULES] : rules
  const searches = all.flatMap((rule) => {
    const { pattern } = rule
    if (!pattern) return []
    const regex = pattern instanceof RegExp ? pattern : PATTERNS[pattern]
    if (!regex)
      throw new TypeError(`redact: "pattern" must be a RegExp or one of ${Object.keys(PATTERNS).join()}`)
    return { rule, regex: new RegExp(regex, regex.flags.replace(/g|y/g, '') + 'g') }
  })

  const ruleFor = (name: string, keys: string[] = []): RedactRule | undefined => {
    const snake = snakeCase(name)
    return all.find(({ key, path }) =>
      path
        ? path
            .split('.')
            .map((part, at) => (part === '*' ? keys[at] : part))
            .join('.') === keys.join('.')
        : key && (typeof key === 'string' ? snakeCase(key) === snake : snake.search(key) >= 0),
    )
  }

  function scrub(text: string, isId?: boolean, layer = 0): string {
    const scrubEncoded = (parts: string): string =>
      parts.replace(/[^/?=]+/g, (part) => {
        const plain = decode(part)
        if (plain === part) return part
        const clean = layer < MAX_ENCODINGS ? scrub(plain, isId, layer + 1) : MASK
        // Half an emoji, left by a cut, cannot be encoded.
        return clean === plain ? part : encodeURIComponent(clean.replace(/\p{Cs}/gu, ''))
      })
    // Only the first private name in a parameter matters: the rest of it is that name's value.
    text = text.replace(/[^\s&#]+/g, (parameter) => {
      if (!/[=%]/.test(parameter)) return parameter
      for (const { 0: whole, 1: name = '', 2: equals, index } of parameter.matchAll(NAME)) {
        const rule = equals && ruleFor(name)
        const start = index + whole.length
        if (rule && rule.action !== 'keep')
          return scrubEncoded(parameter.slice(0, start)) + replacement(rule, decode(parameter.slice(start)))
      }
      return scrubEncoded(parameter)
    })
    for (const { rule, regex } of searches) {
      const isCard = rule.pattern === 'card'
      if (isId && (isCard || rule.pattern === 'phone')) continue
      text = text.replace(regex, (found) => (isCard && !passesLuhn(found) ? found : replacement(rule, found)))
    }
    return text
  }

  function walk(value: unknown, keys: string[], parents: unknown[], rule?: RedactRule): unknown {
    if (value == null || typeof value === 'boolean' || rule?.action === 'keep') return value
    if (value instanceof Date && !rule) return value
    if (typeof value !== 'object' || value instanceof URL || value instanceof Date) {
      const text = String(value)
      const clean = rule ? replacement(rule, text) : scrub(text, ID_KEY.test(snakeCase(keys.at(-1) ?? '')))
      return clean === text ? value : clean
    }
    if (parents.includes(value)) return MASK
    const entries = Object.entries(value).flatMap(([key, item]): [string, unknown][] => {
      const path = [...keys, key]
      const own = ruleFor(key, path) ?? rule
      return own?.action === 'remove' ? [] : [[scrub(key), walk(item, path, [...parents, value], own)]]
    })
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  }

  return (value) => walk(value, [], []) as typeof value
}
