import type { StandardSchemaV1 } from '@standard-schema/spec'
import { snapshot, type Data } from '@x/core'
import { hasFields, omittedFields, removeFields } from './fields'
import type { PlanAction, PlanIssue } from './plan-error'

export interface Policy {
  onInvalid: PlanAction
  onUnplanned: PlanAction
  /** Fields that a schema need not name. */
  builtIn?: readonly string[]
}

/** The data to send on, and what was done about each kind of fault. */
export interface Verdict {
  data: Data
  faults: { action: PlanAction; issues: PlanIssue[] }[]
}

export const UNPLANNED = 'not in the plan'

/** Some schemas tell of one fault at a time, so stripping takes rounds. Past this many the event is blocked. */
const MAX_ROUNDS = 100

/** Keeps the event's way synchronous unless the schema is not. */
export const after = <Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> => (value instanceof Promise ? value.then(next) : next(value))

function toIssues(issue: StandardSchemaV1.Issue): PlanIssue[] {
  const path = Array.from(issue.path ?? [], (part) => {
    const key = typeof part === 'object' ? part.key : part
    return typeof key === 'number' ? key : String(key)
  })
  // Zod points at the object that has unknown keys, and lists them beside the path.
  return 'keys' in issue && Array.isArray(issue.keys)
    ? issue.keys.map((key) => ({ path: [...path, String(key)], message: UNPLANNED }))
    : [{ path, message: issue.message }]
}

function accept(input: Data, output: unknown, { onUnplanned, builtIn = [] }: Policy): Verdict {
  if (!hasFields(output) || Array.isArray(output)) {
    throw new TypeError('A schema in the plan must give an object. Check its transform.')
  }
  // A default is one object for all events, and later hooks may change it.
  const data = snapshot(output)
  for (const key of builtIn) if (key in input && !(key in data)) data[key] = input[key]
  const restore = onUnplanned === 'warn'
  const issues = omittedFields(input, data, restore).map((path) => ({ path, message: UNPLANNED }))
  return { data, faults: issues.length ? [{ action: restore ? 'warn' : 'strip', issues }] : [] }
}

/** Checks `data` against its schema. Stripping changes `data` in place. */
export function check(schema: StandardSchemaV1, data: Data, policy: Policy): Verdict | Promise<Verdict> {
  // By field, so that one that was removed is not told of again as missing.
  const seen = new Map<string, PlanIssue>()
  const fault = (action: PlanAction): Verdict['faults'] =>
    seen.size ? [{ action, issues: [...seen.values()] }] : []

  const round = (count: number): Verdict | Promise<Verdict> =>
    after(schema['~standard'].validate(data), (result) => {
      if (!result.issues) {
        const verdict = accept(data, result.value, policy)
        return { ...verdict, faults: [...fault('strip'), ...verdict.faults] }
      }
      const issues = result.issues.flatMap(toIssues)
      if (!issues.length) issues.push({ path: [], message: 'refused by its schema' })
      for (const issue of issues) {
        const field = JSON.stringify(issue.path)
        if (!seen.has(field)) seen.set(field, issue)
      }
      if (policy.onInvalid !== 'strip') return { data, faults: fault(policy.onInvalid) }
      const paths = issues.map(({ path }) => path)
      if (count === MAX_ROUNDS) return { data, faults: fault('block') }
      if (removeFields(data, paths)) return round(count + 1)
      // What is left is missing fields, or a rule on the whole event, which no removal can satisfy.
      return { data, faults: fault(paths.every((path) => path.length) ? 'strip' : 'block') }
    })

  return round(0)
}
