import type { Data } from '@x/core'

/** An event's or a trait's entry in the tracking plan. `__default` stands for the names that have none. */
export type PlanSection = Record<string, { enabled?: boolean; integrations?: Data } | undefined>

/** Segment's CDN settings, plus `filters`. Other keys reach plugins as they are. */
export interface Settings extends Data {
  /** By destination. `false` or `{ enabled: false }` switches it off; `All: false`, each that is not listed. */
  integrations?: Record<string, boolean | Data>
  plan?: { track?: PlanSection; identify?: PlanSection; group?: PlanSection }
  /** Segment's routing rules, for `@x/filters`. */
  middlewareSettings?: { routingRules?: readonly object[] }
  /** Rules as `@x/filters` takes them in code. */
  filters?: readonly object[]
  /** The live bundle, for `@x/live`. */
  edgeFunction?: { downloadURL?: string; version?: number | string; integrity?: string }
}

declare module '@x/core' {
  interface BusEvents {
    /** The settings in force. `initial` is true the first time; later events come only with a change. */
    update: { settings: Settings; initial: boolean }
  }
}

const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value

/** Each known field and the kinds that it may have. `*` is each key; a parent comes before its children. */
const FIELDS: Record<string, string> = {
  integrations: 'object',
  'integrations.*': 'boolean or object',
  'integrations.*.enabled': 'boolean',
  plan: 'object',
  ...Object.fromEntries(
    ['track', 'identify', 'group'].flatMap((call) => [
      [`plan.${call}`, 'object'],
      [`plan.${call}.*`, 'object'],
      [`plan.${call}.*.enabled`, 'boolean'],
      [`plan.${call}.*.integrations`, 'object'],
      [`plan.${call}.*.integrations.*`, 'boolean or object'],
    ]),
  ),
  middlewareSettings: 'object',
  'middlewareSettings.routingRules': 'list',
  filters: 'list',
  edgeFunction: 'object',
  'edgeFunction.downloadURL': 'string',
  'edgeFunction.version': 'number or string',
  'edgeFunction.integrity': 'string',
}

function checkField(parent: Data, [step, ...rest]: string[], kinds: string, trail: string): void {
  for (const key of step === '*' ? Object.keys(parent) : [step!]) {
    const value = parent[key]
    const kind = kindOf(value)
    if (rest.length) {
      if (kind === 'object') checkField(value as Data, rest, kinds, `${trail}${key}.`)
    } else if (value == null) {
      // Many servers write an empty section as null.
      delete parent[key]
    } else if (!kinds.includes(kind)) {
      throw new TypeError(`expected ${kinds} at "${trail}${key}", found ${kind}`)
    }
  }
}

export const copyOf = (settings: unknown): Settings => JSON.parse(JSON.stringify(settings)) as Settings

/** Returns a checked copy, or throws with the field that is wrong. Rules are checked by whoever runs them. */
export function checkSettings(value: unknown): Settings {
  if (kindOf(value) !== 'object') throw new TypeError(`expected an object, found ${kindOf(value)}`)
  const copy = copyOf(value)
  for (const [path, kinds] of Object.entries(FIELDS)) checkField(copy, path.split('.'), kinds, '')
  return copy
}
