import type { CallArgs, Data, Plugin } from '@x/core'
import { checkOptions } from './check'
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

  function transform({ payload }: CallArgs): void {
    const event = payload as unknown as Data
    for (const field of fields) {
      if (event[field] === undefined) continue
      // A removed field stays, empty: destinations count on `properties` and `userId` being there.
      event[field] = apply({ [field]: event[field] })[field] ?? emptyValue(field)
    }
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
