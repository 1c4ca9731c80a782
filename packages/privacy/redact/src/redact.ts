import type { CallArgs, Data, Plugin } from '@x/core'
import { checkOptions } from './check'
import { redactor } from './redactor'
import type { RedactorOptions } from './rules'

/** The options of `redact`. */
export interface RedactOptions<Name extends string = 'redact'> extends RedactorOptions {
  name?: Name
}

interface Methods {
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
    // The caller's own copy of the context reaches destinations too.
    const { context } = payload.options
    if (context) payload.options.context = apply({ context }).context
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
