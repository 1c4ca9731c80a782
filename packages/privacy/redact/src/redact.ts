import type { CallArgs, Data, Plugin } from '@x/core'
import { checkOptions } from './check'
import { keptTraits } from './kept-traits'
import { redactor } from './redactor'
import type { RedactorOptions } from './rules'

/** The options of `redact`. */
export interface RedactOptions<Name extends string = string> extends RedactorOptions {
  /** Default `redact`. */
  name?: Name
}

type Methods = {
  /** A redacted copy of any value, by this plugin's rules. Paths start at `value`. */
  apply<T>(value: T): T
}

const emptyValue = (field: string): unknown =>
  field.endsWith('Id') ? null : field === 'event' || field === 'name' ? '[redacted]' : {}

/** Removes, masks or hashes private data in each event. */
export function redact<const Name extends string = 'redact'>(
  options: RedactOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  checkOptions(options)
  const apply = redactor(options)
  // Ids are what events are joined by, so only a rule that names one may change it.
  const namedIds = (options.rules ?? []).flatMap(({ path }) => (path && !path.includes('.') ? path : []))
  const fields = [...new Set(['event', 'name', 'properties', 'traits', 'context', ...namedIds])]
  // The built-in patterns and actions leave their own results alone, so they need no memory.
  const kept = options.rules?.some(
    ({ action, pattern }) => typeof action === 'function' || pattern instanceof RegExp,
  )
    ? keptTraits(apply)
    : undefined

  function transform({ call, payload }: CallArgs): void {
    const event = payload as unknown as Data
    // As the call had them: a rule may change the ids too.
    const before = kept && { ...payload }
    for (const field of fields) {
      if (event[field] === undefined) continue
      const clean =
        kept && field === 'context'
          ? kept.redactContext(before!, event.context as Data)
          : apply({ [field]: event[field] })[field]
      // A removed field stays, empty: destinations count on `properties` and `userId` being there.
      event[field] = clean ?? emptyValue(field)
    }
    if (call === 'identify' && before?.traits) kept!.note(before, before.traits, payload.traits!)
    // Options reach destinations too: the caller's copy of the context, Segment's further fields, and any other key.
    const { plugins, integrations, ...rest } = payload.options
    payload.options = apply(rest)
    // These two are keyed by destination. A rule that took such a key away would switch the destination on.
    if (plugins) payload.options.plugins = plugins
    if (integrations) {
      const entries = Object.entries(integrations).map(([name, given]) => [name, apply(given)])
      payload.options.integrations = Object.fromEntries(entries)
    }
  }

  return {
    name: options.name ?? ('redact' as Name),
    methods: { apply: (value) => apply(value) },
    trackStart: transform,
    pageStart: transform,
    identifyStart: transform,
    screenStart: transform,
    groupStart: transform,
    aliasStart: transform,
  }
}
