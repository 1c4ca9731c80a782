import type { AnalyticsInstance, CallArgs, CallOptions, Data, Payload, Plugin } from '@x/core'
import { callHooks } from '@x/core/kit'
import { keptTraits, type Ids } from './kept-traits'
import { partsOf } from './matchers'
import { checkPluginOptions } from './options'
import { redactor } from './redactor'
import { MASK, type RedactorOptions } from './rules'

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
  field.endsWith('Id') ? null : field === 'event' || field === 'name' ? MASK : {}

/** Options reach destinations too: the caller's copy of the context, Segment's further fields, and any other key. */
function redactOptions(
  { plugins, integrations, ...rest }: CallOptions,
  apply: Methods['apply'],
): CallOptions {
  const clean: CallOptions = apply(rest)
  // These two are keyed by destination. A rule that took such a key away would switch the destination on.
  if (plugins) clean.plugins = plugins
  if (integrations) {
    const entries = Object.entries(integrations).map(([name, given]) => [name, apply(given)])
    clean.integrations = Object.fromEntries(entries)
  }
  return clean
}

/** Removes, masks or hashes private data in each event. */
export function redact<const Name extends string = 'redact'>(
  options: RedactOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const { name = 'redact' as Name } = options
  checkPluginOptions(name, options)
  const apply = redactor(options)
  // Ids are what events are joined by, so only a rule that names one may change it.
  const namedIds = (options.rules ?? []).flatMap(({ path }) =>
    path && partsOf(path).length === 1 ? path : [],
  )
  const fields = [...new Set(['event', 'name', 'properties', 'traits', 'context', ...namedIds])]
  // The built-in patterns and actions leave their own results alone, so they need no memory.
  const kept = options.rules?.some(
    ({ action, pattern }) => typeof action === 'function' || pattern instanceof RegExp,
  )
    ? keptTraits(apply)
    : undefined

  /** The instance's own user, while traits of theirs are noted. */
  let visitor: Ids | undefined

  function forgetVisitor(): void {
    if (visitor) kept?.forget(visitor)
    visitor = undefined
  }

  /** Storage may name another user at any time, so each event looks. */
  function followVisitor(instance: AnalyticsInstance): void {
    if (!visitor) return
    const { userId } = instance.getState('user')
    if (visitor.userId && visitor.userId !== userId) forgetVisitor()
    else visitor.userId = userId
  }

  function noteTraits(instance: AnalyticsInstance, given: Payload, redacted: Data): void {
    if (!instance.currentScope()) visitor = { userId: given.userId, anonymousId: given.anonymousId }
    kept!.note(given, given.traits!, redacted)
  }

  function transform({ call, payload, instance }: CallArgs): void {
    followVisitor(instance)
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
    if (call === 'identify' && before?.traits) noteTraits(instance, before, payload.traits!)
    payload.options = redactOptions(payload.options, apply)
  }

  return {
    name,
    // By this `@x/signals` finds the plugin, whatever its name.
    config: { redacts: true },
    methods: { apply: (value) => apply(value) },
    ...callHooks('Start', transform),
    reset: forgetVisitor,
  }
}
