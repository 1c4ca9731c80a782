// A scope keeps traits as `identify` left them, and they come back in the `context.traits` of its later calls.
// Redacted again, a hash would be hashed. No look at a value can tell that, so what was written is remembered.
import type { Data, Payload } from '@x/core'
import { isObject } from '@x/core/kit'

type Apply = <T>(value: T) => T
export type Ids = Pick<Payload, 'userId' | 'anonymousId' | 'previousId'>

/** The characters in each of two generations. A trait that is forgotten is redacted again. */
const GENERATION_SIZE = 1_000_000

/** The traits that the plugin has redacted lately, by user. It holds the results, never what was given. */
export interface KeptTraits {
  /** Notes what the rules made of an `identify`'s traits. */
  note(ids: Ids, given: Data, redacted: Data): void
  /** A redacted copy of `context`, in which the noted traits of this user stay as they are. */
  redactContext(ids: Ids, context: Data): Data | undefined
  /** Erases what is noted under these ids. */
  forget(ids: Ids): void
}

/** An earlier hook may have added what JSON cannot hold. */
function print(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    return undefined
  }
}

const idsIn = ({ userId, anonymousId, previousId }: Ids): string[] =>
  [userId, anonymousId, previousId].filter((id): id is string => !!id)

/** One for each id, since a scope gains a user id on sign-in, and an `alias` names another. */
const entriesFor = (ids: Ids, key: string, value: unknown): string[] =>
  idsIn(ids).flatMap((id) => print([id, key, value]) ?? [])

export function keptTraits(apply: Apply): KeptTraits {
  let recent = new Set<string>()
  let older = new Set<string>()
  let size = 0

  function remember(entry: string): void {
    if (recent.has(entry) || entry.length > GENERATION_SIZE) return
    if (size + entry.length > GENERATION_SIZE) [older, recent, size] = [recent, new Set(), 0]
    recent.add(entry)
    size += entry.length
  }

  function isNoted(ids: Ids, key: string, value: unknown): boolean {
    const entries = entriesFor(ids, key, value)
    const found = entries.find((entry) => recent.has(entry) || older.has(entry))
    if (found) remember(found)
    return !!found
  }

  function inContext(traits: Data): Data | undefined {
    try {
      return apply({ context: { traits } }).context?.traits
    } catch {
      // A rule for the context alone fails the calls that it applies to, not this one.
      return undefined
    }
  }

  return {
    note(ids, given, redacted) {
      const changed = Object.entries(redacted).filter(([key, value]) => print(value) !== print(given[key]))
      const once = changed.length ? inContext(given) : undefined
      // Paths can give the two places different rules, so only what the context's own would write may skip them.
      const alike = changed.filter(([key, value]) => print(value) === print(once?.[key]))
      // A user's traits are not noted under the anonymous id, which the browser's next user will have too.
      const owner = { userId: ids.userId ?? ids.anonymousId, anonymousId: null }
      for (const [key, value] of alike) entriesFor(owner, key, value).forEach(remember)
    },
    redactContext(ids, context) {
      if (!isObject(context?.traits)) return apply({ context }).context
      const noted: [string, unknown][] = []
      const rest: [string, unknown][] = []
      for (const trait of Object.entries(context.traits)) (isNoted(ids, ...trait) ? noted : rest).push(trait)
      const clean = apply({ context: { ...context, traits: Object.fromEntries(rest) } }).context
      if (clean?.traits) Object.assign(clean.traits, Object.fromEntries(noted))
      return clean
    },
    forget(ids) {
      const starts = idsIn(ids).map((id) => `[${JSON.stringify(id)},`)
      for (const generation of [recent, older]) {
        for (const entry of generation) {
          if (starts.some((start) => entry.startsWith(start))) generation.delete(entry)
        }
      }
    },
  }
}
