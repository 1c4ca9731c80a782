// Walks a value, and makes its redacted copy.
import type { Data } from '@x/core'
import { checkKeys } from '@x/core/kit'
import type { Path } from './matchers'
import { checkRules, OPTION_KEYS } from './options'
import { PATTERNS } from './patterns'
import { createEnter, isPairValue, placeOfPair, ROOT, type Place } from './place'
import { MASK, type RedactorOptions, type RedactRule } from './rules'
import { createTextRedactor } from './text'

const DEFAULT_MAX_LENGTH = 1_000_000

/** One value's progress: the objects above the current one, and how many more characters may be searched. */
interface Walk {
  ancestors: unknown[]
  room: number
}

/** Gives each changed key a name that no other key has, so that no value takes the place of another. */
function keyNamer(source: object): (key: string) => string {
  const given = new Set<string>()
  let count = 1
  return (key) => {
    let name = key
    while (given.has(name) || Object.hasOwn(source, name)) name = `${key} ${++count}`
    given.add(name)
    return name
  }
}

/** Returns a function that gives a redacted copy of any value. With no options it applies the default rules. */
export function redactor(options: RedactorOptions = {}): <T>(value: T) => T {
  const { rules = [], defaults = true, maxLength = DEFAULT_MAX_LENGTH } = options
  const { name = 'redact' } = options as { name?: string }
  checkKeys(name, options, OPTION_KEYS, 'warn')
  checkRules(name, options)
  const builtIn = defaults ? Object.keys(PATTERNS).map((pattern) => ({ pattern }) as RedactRule) : []
  const enter = createEnter(rules, defaults)
  const redactText = createTextRedactor([...rules.filter(({ pattern }) => pattern), ...builtIn], enter)

  function copyText(text: string, place: Place, walk: Walk): string {
    // What a rule names is replaced without a search.
    if (!place.rule) walk.room -= text.length
    if (walk.room < 0)
      throw new RangeError(`${name}: over ${maxLength} characters to search. Send less, or raise "maxLength"`)
    return redactText(text, place)
  }

  function copy(value: unknown, place: Place, path: Path, walk: Walk): unknown {
    if (value == null || typeof value === 'boolean' || place.rule?.action === 'keep') return value
    if (value instanceof Date && !place.rule) return value
    if (typeof value !== 'object' || value instanceof URL || value instanceof Date) {
      const text = String(value)
      const clean = copyText(text, place, walk)
      return clean === text ? value : clean
    }
    if (walk.ancestors.includes(value)) return MASK
    walk.ancestors.push(value)
    const result = copyMembers(value, place, path, walk)
    walk.ancestors.pop()
    return result
  }

  function copyMembers(source: object, parent: Place, path: Path, walk: Walk): unknown {
    const isList = Array.isArray(source)
    const members: [string, unknown][] = []
    let rename: ((key: string) => string) | undefined
    for (const [key, member] of Object.entries(source)) {
      const cleanKey = isList ? key : copyText(key, ROOT, walk)
      const step = isList ? Number(key) : key
      const memberPath = [...path, step]
      const own = enter(parent, step, memberPath)
      const place = isPairValue(key, member) ? placeOfPair(enter, own, source as Data) : own
      if (place.rule?.action === 'remove') continue
      const newKey = cleanKey === key ? key : (rename ??= keyNamer(source))(cleanKey)
      members.push([newKey, copy(member, place, memberPath, walk)])
    }
    return isList ? members.map(([, member]) => member) : Object.fromEntries(members)
  }

  return (value) => copy(value, ROOT, [], { ancestors: [], room: maxLength }) as typeof value
}
