// A rule that matches nothing lets private data through in silence, so each such rule is refused or reported.
import { checkKeys, checkOption } from '@x/core/kit'
import { canonical, followsPath, partsOf } from './matchers'
import { PATTERNS } from './patterns'
import type { RedactorOptions, RedactRule } from './rules'

export const OPTION_KEYS: readonly string[] = ['rules', 'defaults', 'maxLength', 'name']

const PATH = /^((properties|traits|context)(\.[^.]+)*|userId|anonymousId|groupId|previousId)$/

const hasOneTarget = ({ key, path, pattern }: RedactRule): boolean =>
  [key, path, pattern].filter(Boolean).length === 1

function checkRule(plugin: string, rule: RedactRule, at: string): void {
  checkOption(plugin, at, rule && hasOneTarget(rule), 'an object with exactly one of key, path and pattern')
  const { key, path, pattern, action = 'mask' } = rule
  checkOption(
    plugin,
    `${at}.key`,
    !key || typeof key === 'string' || key instanceof RegExp,
    'a string or a RegExp',
  )
  checkOption(
    plugin,
    `${at}.path`,
    !path || (typeof path === 'string' && (PATH.test(path) || PATH.test(partsOf(path).join('.')))),
    "a path in properties, traits or context, such as 'traits.email', or an id such as 'userId'",
  )
  checkOption(
    plugin,
    `${at}.action`,
    typeof action === 'function' || ['mask', 'remove', 'keep'].includes(action),
    "'mask', 'remove', 'keep' or a function; to hash, pass sha256() from @x/redact",
  )
  checkOption(
    plugin,
    `${at}.action`,
    !pattern || action !== 'keep',
    "other than 'keep' for a pattern: keep by key or path",
  )
}

/** The checks of the plugin, whose paths start at an event. */
export function checkPluginOptions(plugin: string, options: RedactorOptions): void {
  const { rules = [], defaults = true } = options
  checkKeys(plugin, options, OPTION_KEYS)
  checkOption(plugin, 'defaults', typeof defaults === 'boolean', 'true or false')
  checkOption(plugin, 'rules', Array.isArray(rules as unknown), "a list, such as [{ key: 'address' }]")
  rules.forEach((rule, index) => checkRule(plugin, rule, `rules[${index}]`))
}

/** Whether `earlier` takes all that `rule` could match. */
function hides(earlier: RedactRule, { key, path, pattern }: RedactRule): boolean {
  const textOf = (given: string | RegExp): string =>
    typeof given === 'string' ? canonical(given) : `${given}`
  if (pattern) return `${pattern}` === `${earlier.pattern}` && typeof earlier.action !== 'function'
  if (key) return !!earlier.key && textOf(key) === textOf(earlier.key)
  const parts = partsOf(path!)
  if (earlier.path) return !parts.includes('**') && followsPath(partsOf(earlier.path), parts)
  return typeof earlier.key === 'string' && textOf(earlier.key) === textOf(parts.at(-1)!)
}

/** Whether `other` keeps or removes something as a whole, inside which `rule` looks. */
function encloses(other: RedactRule, { path }: RedactRule): boolean {
  const isFinal = other.action === 'keep' || other.action === 'remove'
  return isFinal && !!other.path && !!path?.startsWith(`${other.path}.`)
}

function flawInText({ key, path }: RedactRule): string | undefined {
  const names = typeof key === 'string' ? [key] : partsOf(path ?? '')
  const keyText = key instanceof RegExp ? key.source.replace(/[\\^]/g, '') : key
  if (/^(properties|traits|context)\./.test(keyText ?? '')) return 'its key is a path. Use "path"'
  if (names.some((name) => name.includes('*') && !(path && /^\*\*?$/.test(name))))
    return '"*" stands only for a whole key in a path. Use a RegExp as "key"'
  if (names.some((name) => /^\s|\s$|[,|[\]]/.test(name.replace(/\[\w*]/g, ''))))
    return 'it has a stray space or bracket, or several names. Give each name a rule of its own'
  if (typeof key === 'string' && /^\/.+\/\w*$/.test(key)) return 'its key is a RegExp in quotes'
  return undefined
}

function flawOf(rule: RedactRule, index: number, rules: readonly RedactRule[]): string | undefined {
  if (!rule.key && !rule.path && !rule.pattern) return 'it has no key, path or pattern'
  const winner = rules.findIndex((other, at) => (at < index && hides(other, rule)) || encloses(other, rule))
  return winner >= 0 ? `rules[${winner}] takes all that it names` : flawInText(rule)
}

/** The checks of any redactor. Earlier releases took flawed rules, so those only cause a warning. */
export function checkRules(plugin: string, { rules = [], maxLength = 1 }: RedactorOptions): void {
  checkOption(plugin, 'maxLength', typeof maxLength === 'number' && maxLength > 0, 'a number above 0')
  rules.forEach((rule, index) => {
    const { pattern } = rule
    const isKnown = !pattern || pattern instanceof RegExp || Object.hasOwn(PATTERNS, pattern)
    checkOption(plugin, 'pattern', isKnown, `a RegExp or one of ${Object.keys(PATTERNS).join()}`)
    checkKeys(`${plugin}: rules[${index}]`, rule, ['key', 'path', 'pattern', 'action'], 'warn')
    const flaw = flawOf(rule, index, rules)
    if (flaw) console.warn(`[@x] ${plugin}: "rules[${index}]" can never match: ${flaw}`)
  })
}
