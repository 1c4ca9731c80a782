import type { Data } from '@x/core'
import { isObject, nearest, normalizeText } from '@x/core/kit'
import { allowProperties, drop, dropProperties, isTextList, sample, selectionsOf } from './actions'
import type { Action, Selection } from './actions'
import { compileFql, type Predicate } from './fql/compile'
import { mapProperties, type Mapping } from './map-properties'
import { splitPath, type Path } from './path'

/** Paths such as `properties.email`, a bare key of the properties and traits, or Segment's `{ parent: keys }`. */
type Properties = readonly string[] | Record<string, readonly string[]>

/** A destination filter. Its actions run in the order given here. */
export interface FilterRule {
  /** The destinations that it is for, or `*`. */
  to: string | readonly string[]
  /** An FQL condition. Default: each event. */
  if?: string
  /** The fraction to keep, 0 to 1. With a `path`, one value there always gets the same verdict. */
  sample?: number | { percent: number; path?: string }
  drop?: boolean
  dropProperties?: Properties
  /** Removes the other keys of each object that it names a key of. */
  allowProperties?: Properties
  /** By target path. */
  mapProperties?: Record<string, Mapping>
}

/** A rule from any source, ready to run. */
export interface Rule {
  /** Names it in receipts and errors. */
  label: string
  to: readonly string[]
  /** Set on Segment's routing rules, whose destination may run at Segment and not here. */
  mayBeElsewhere?: boolean
  matches: Predicate
  actions: Action[]
}

const ACTIONS = ['sample', 'drop', 'dropProperties', 'allowProperties', 'mapProperties']
const SECTIONS = ['properties', 'traits', 'context', 'integrations']
const DROPPABLE_FIELDS = [...SECTIONS, 'userId', 'anonymousId', 'previousId', 'groupId']
const DATA: Path[] = [['properties'], ['traits'], ['context', 'traits']]

/** The paths that an entry stands for, each as the section that it is in and the keys below that. */
function locate(entry: string, option: string): [section: Path, keys: Path][] {
  const path = splitPath(normalizeText(entry))
  if (!entry || path.includes('')) throw new TypeError(`"${option}" has a path with an empty key: "${entry}"`)
  const isFull = path.length > 1 && SECTIONS.includes(path[0]!)
  return isFull ? [[path.slice(0, 1), path.slice(1)]] : DATA.map((section) => [section, path])
}

function toDrop(entries: string[]): Selection[] {
  return entries.flatMap((entry) => [
    ...(DROPPABLE_FIELDS.includes(entry) ? [{ parent: [], keys: [entry] }] : []),
    ...locate(entry, 'dropProperties').map(([section, keys]) => ({
      parent: [...section, ...keys.slice(0, -1)],
      keys: keys.slice(-1),
    })),
  ])
}

/** Each object on the way to an allowed key keeps only what leads to one. */
function toAllow(entries: string[]): Selection[] {
  if (!entries.length) return DATA.map((parent) => ({ parent, keys: [] }))
  const located = entries.flatMap((entry) => locate(entry, 'allowProperties'))
  const whole = new Set(located.map((parts) => JSON.stringify(parts.flat())))
  const selections = new Map<string, Selection>()
  for (const [section, keys] of located) {
    for (const [depth, key] of keys.entries()) {
      const parent = [...section, ...keys.slice(0, depth)]
      const id = JSON.stringify(parent)
      if (whole.has(id)) break
      selections.set(id, { parent, keys: [...(selections.get(id)?.keys ?? []), key] })
    }
  }
  return [...selections.values()]
}

/** A rule's destinations, or undefined when `to` cannot be read. */
export function destinationsOf(rule: unknown): string[] | undefined {
  const names = isObject(rule) ? [rule.to].flat() : []
  return isTextList(names) && names.length && !names.includes('') ? names : undefined
}

function checkRuleKeys(rule: Data): void {
  const known = ['to', 'if', ...ACTIONS]
  const unknown = Object.keys(rule).find((key) => !known.includes(key))
  if (unknown) {
    const meant = nearest(unknown, known)
    const hint = meant ? `. Did you mean "${meant}"?` : ''
    throw new TypeError(`"${unknown}" is unknown; the actions are ${ACTIONS.join(', ')}${hint}`)
  }
  if (ACTIONS.every((action) => rule[action] === undefined)) {
    throw new TypeError(`it has no action; add one of ${ACTIONS.join(', ')}`)
  }
}

function actionsOf(rule: Data): Action[] {
  const { drop: drops = false, dropProperties: denied, allowProperties: allowed } = rule
  if (typeof drops !== 'boolean')
    throw new TypeError('"drop" must be true or false; keys go in "dropProperties"')

  const actions: Action[] = []
  if (rule.sample !== undefined) actions.push(sample(rule.sample))
  if (drops) actions.push(drop)
  if (denied !== undefined) {
    actions.push(dropProperties(isTextList(denied) ? toDrop(denied) : selectionsOf(denied, 'dropProperties')))
  }
  if (allowed !== undefined) {
    actions.push(
      allowProperties(isTextList(allowed) ? toAllow(allowed) : selectionsOf(allowed, 'allowProperties')),
    )
  }
  if (rule.mapProperties !== undefined) actions.push(mapProperties(rule.mapProperties))
  return actions
}

/** Compiles a `FilterRule`, or throws with what is wrong. */
export function compileRule(rule: unknown, label: string): Rule {
  const to = destinationsOf(rule)
  if (!isObject(rule) || !to) throw new TypeError('"to" must be a destination name, a list of them, or "*"')
  checkRuleKeys(rule)
  const { if: expression = 'all' } = rule
  if (typeof expression !== 'string') throw new TypeError('"if" must be FQL text')
  const actions = actionsOf(rule)
  return { label, to, matches: compileFql(expression), actions }
}
