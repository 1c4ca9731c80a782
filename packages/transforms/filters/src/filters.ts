import { CALLS, type AnalyticsInstance, type DestinationArgs, type HookArgs, type Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, report as reportTo, isObject, toError } from '@x/core/kit'
import { toSegmentEvent, type SegmentEvent } from '@x/segment-spec'
import { FqlError } from './fql/error'
import { isFor, unmatchedNames } from './names'
import { compileRemote } from './remote'
import { compileRule, type FilterRule, type Rule } from './rules'
import { writeBack } from './write-back'

/** The options of `filters()`. */
export interface FiltersOptions<Name extends string = string> {
  /** Default `filters`. */
  name?: Name
  /** They run in order, before the rules from `@x/settings`. */
  rules?: readonly FilterRule[]
  /** `false` ignores the rules from `@x/settings`. Default `true`. */
  remote?: boolean
}

/** What `filters()` returns. */
type FiltersPlugin<Name extends string> = Plugin & {
  name: Name
  methods: {
    /** Replaces the rules given in code. If one is wrong it throws, as `filters()` does, and nothing changes. */
    setRules(rules: readonly FilterRule[]): void
  }
}

const messageOf = (error: unknown): string => toError(error).message

function compileLocal(name: string, rules: unknown): Rule[] {
  if (!Array.isArray(rules)) throw new TypeError(`${name}: "rules" must be a list`)
  return rules.map((rule, index) => {
    const label = `rules[${index}]`
    try {
      return compileRule(rule, label)
    } catch (error) {
      if (error instanceof FqlError) error.rule = index
      throw Object.assign(error as Error, { message: `${name}: ${label}: ${messageOf(error)}` })
    }
  })
}

/** Drops, samples and trims events for each destination, by rules from code and from `@x/settings`. */
export function filters<const Name extends string = 'filters'>(
  options: FiltersOptions<Name> = {},
): FiltersPlugin<NoInfer<Name>> {
  const { name = 'filters', rules = [], remote: takesRemote = true } = options
  checkKeys(name, options, ['rules', 'remote', 'name'])
  checkOption(name, 'remote', typeof takesRemote === 'boolean', 'true or false')
  // `filters([rule])` would otherwise filter nothing.
  if (Object.keys(options).length && !isObject(options))
    throw new TypeError(`${name}: pass an object, such as { rules }`)

  let local = compileLocal(name, rules)
  let remote: Rule[] | undefined
  let host: AnalyticsInstance | undefined
  const stops: { local?: () => void; remote?: () => void } = {}
  const byDestination = new Map<string, Rule[]>()

  function report(problem: string, cause?: unknown): void {
    if (host) reportTo(host, name, problem, { cause })
  }

  function takeRemote(settings: unknown): void {
    remote = compileRemote(settings, (label, error) => {
      report(`${label} cannot be used (${messageOf(error)}), so the events that it covers are dropped`, error)
    })
    byDestination.clear()
    watchNames('remote', remote)
  }

  /** A typo must not quietly switch a rule off. */
  function checkNames(instance: AnalyticsInstance, checked: Rule[]): void {
    const known = [...new Set(CALLS.flatMap((call) => instance.route(call).destinations))]
    const { problems, hints } = unmatchedNames(checked, known)
    for (const problem of problems) report(problem)
    if (instance.getState('context').debug) for (const hint of hints) console.warn(`[@x] ${name}: ${hint}`)
  }

  function watchNames(origin: 'local' | 'remote', checked: Rule[]): void {
    stops[origin]?.()
    stops[origin] = host?.ready(({ instance }) => checkNames(instance, checked))
  }

  function rulesFor(destination: string): Rule[] {
    if (!byDestination.has(destination)) {
      byDestination.set(
        destination,
        [...local, ...(remote ?? [])].filter(({ to }) => isFor(to, destination)),
      )
    }
    return byDestination.get(destination)!
  }

  function apply({ payload, call, destination, abort }: DestinationArgs): unknown {
    const chosen = rulesFor(destination)
    if (!chosen.length) return
    const event = toSegmentEvent(payload)
    let before: SegmentEvent | undefined
    for (const { label, matches, actions } of chosen) {
      try {
        if (!matches(event)) continue
        before ??= call === 'page' ? { ...event, properties: { ...event.properties } } : event
        for (const action of actions) {
          const verdict = action(event)
          if (verdict) return abort(`${verdict} by ${label}`)
        }
      } catch (error) {
        report(
          `${label} failed on an event (${messageOf(error)}), so it is dropped for ${destination}`,
          error,
        )
        return abort(`failed closed by ${label}`)
      }
    }
    return before && writeBack(event, payload, call, before)
  }

  const update = ({ payload }: HookArgs<{ settings?: unknown }>): void => takeRemote(payload.settings)

  return {
    ...(takesRemote && { update }),
    // Remote rules and `setRules` may name any destination, so the hooks are for each.
    ...callHooks(':*', apply),
    name: name as Name,
    repeatable: true,
    methods: {
      setRules(next) {
        local = compileLocal(name, next)
        byDestination.clear()
        watchNames('local', local)
      },
    },

    bootstrap({ instance }) {
      host = instance
      watchNames('local', local)
    },

    /** Covers being added or enabled after the first `update`, and makes events wait for it. */
    initialize({ instance, plugins }) {
      if (!takesRemote || remote || !plugins.settings?.enabled) return
      const { settings } = instance.plugins as { settings?: { ready?(): Promise<unknown> } }
      return settings?.ready?.().then((current) => remote ?? takeRemote(current))
    },

    teardown() {
      for (const stop of Object.values(stops)) stop?.()
    },
  }
}
