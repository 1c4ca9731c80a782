import type { Data } from '@x/core'
import { isObject } from '@x/core/kit'
import { allowProperties, drop, dropProperties, sample, selectionsOf, type Action } from './actions'
import { compileFql, condition, type Predicate } from './fql/compile'
import { parseIr } from './fql/ir'
import { mapProperties } from './map-properties'
import { read } from './path'
import { compileRule, destinationsOf, type Rule } from './rules'

/** Told of each rule that cannot be used. */
type Report = (label: string, error: unknown) => void

const always: Predicate = () => true
const failClosed: Action = () => 'failed closed'

function listOf(value: unknown, name: string): unknown[] {
  if (value == null || Array.isArray(value)) return value ?? []
  throw new TypeError(`"${name}" must be a list`)
}

function compileMatcher(matcher: unknown): Predicate {
  const { type, ir, config } = isObject(matcher) ? matcher : ({} as Data)
  if (type === 'all') return always
  if (type !== 'fql') throw new TypeError(`the matcher type "${type}" is unknown`)
  if (ir) return condition(parseIr(typeof ir === 'string' ? ir : JSON.stringify(ir)))
  const expression = read(config, ['expr'])
  return expression ? compileFql(expression as string) : () => false
}

function compileTransformer(transformer: unknown): Action {
  const type = read(transformer, ['type'])
  const config = (key: string): unknown => read(transformer, ['config', key])
  switch (type) {
    case 'drop':
      return drop
    case 'drop_properties':
      return dropProperties(selectionsOf(config('drop'), 'drop'))
    case 'allow_properties':
      return allowProperties(selectionsOf(config('allow'), 'allow'))
    case 'sample_event':
      return sample(config('sample'))
    case 'map_properties':
      return mapProperties(config('map'))
    default:
      throw new TypeError(`the action "${type}" is unknown`)
  }
}

/** Compiles the rules in the settings. It never throws: what is broken drops the events that it might concern. */
export function compileRemote(settings: unknown, report: Report): Rule[] {
  function guarded(label: string, to: string[], compile: () => Rule[], matches: Predicate = always): Rule[] {
    try {
      return compile()
    } catch (error) {
      report(label, error)
      return [{ label, to, matches, actions: [failClosed] }]
    }
  }

  function routingRule(rule: unknown, index: number): Rule[] {
    const label = `routingRules[${index}]`
    const name = read(rule, ['destinationName'])
    const to = [name && typeof name === 'string' ? name : '*']
    return guarded(label, to, () => {
      if (!isObject(rule)) throw new TypeError('it must be an object')
      const matchers = listOf(rule.matchers, 'matchers')
      const groups = listOf(rule.transformers, 'transformers')
      if (matchers.length !== groups.length) throw new TypeError('each matcher needs a list of transformers')
      return matchers.flatMap((matcher, pair) => {
        const matches = compileMatcher(matcher)
        const actions = (): Action[] => listOf(groups[pair], 'transformers').map(compileTransformer)
        return guarded(label, to, () => [{ label, to, matches, actions: actions() }], matches)
      })
    })
  }

  function ownRule(rule: unknown, index: number): Rule[] {
    const label = `settings.filters[${index}]`
    return guarded(label, destinationsOf(rule) ?? ['*'], () => [compileRule(rule, label)])
  }

  return guarded('settings', ['*'], () => [
    ...listOf(read(settings, ['filters']), 'filters').flatMap(ownRule),
    ...listOf(read(settings, ['middlewareSettings', 'routingRules']), 'routingRules')
      .flatMap(routingRule)
      .map((rule) => ({ ...rule, mayBeElsewhere: true })),
  ])
}
