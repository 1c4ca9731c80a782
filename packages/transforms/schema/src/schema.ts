import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { CallArgs, Plugin } from '@x/core'
import { checkKeys, checkOption, isObject, normalizeText, report } from '@x/core/kit'
import { after, check, UNPLANNED, type Policy, type Verdict } from './check'
import { describeIssues, PlanError, type PlanAction } from './plan-error'

/** The options of `schema()`. */
export interface SchemaOptions<
  Events extends Record<string, StandardSchemaV1> = Record<string, StandardSchemaV1>,
  Name extends string = string,
> {
  /** The schema of each `track` event's properties, by the event's name. */
  events: Events
  /** The schema of the properties of each `page` call. */
  page?: StandardSchemaV1
  /** The schema of the properties of each `screen` call. */
  screen?: StandardSchemaV1
  /** The schema of the traits of each `identify` call. */
  identify?: StandardSchemaV1
  /** The schema of the traits of each `group` call. */
  group?: StandardSchemaV1
  /** For an event that its schema refuses. Default `block`. */
  onInvalid?: PlanAction
  /** For an event that is not in `events`, and for a field that its schema leaves out. Default `warn`. */
  onUnplanned?: PlanAction
  /** Default `schema`. */
  name?: Name
}

/** The plugin that `schema()` returns. An instance takes the types of `track` from its `plan`. */
export type SchemaPlugin<Events extends Record<string, StandardSchemaV1>, Name extends string> = Plugin & {
  name: Name
  plan: { types?: { [Event in keyof Events]: StandardSchemaV1.InferInput<Events[Event]> } }
}

const FIELDS = { page: 'properties', screen: 'properties', identify: 'traits', group: 'traits' } as const
const OTHER_CALLS = Object.keys(FIELDS) as (keyof typeof FIELDS)[]
/** What the core adds to the properties of a `page` call in a browser. */
const PAGE_PROPERTIES = ['title', 'url', 'path', 'hash', 'search', 'width', 'height', 'referrer']
const OPTIONS = ['events', ...OTHER_CALLS, 'onInvalid', 'onUnplanned', 'name']

function assertOptions(name: string, options: SchemaOptions | undefined): void {
  const assertSchema = (option: string, value: StandardSchemaV1 | undefined): void =>
    checkOption(
      name,
      option,
      typeof value?.['~standard']?.validate === 'function',
      'a Standard Schema, such as z.object({ … }) from Zod or v.object({ … }) from Valibot',
    )
  checkOption(
    name,
    'events',
    options && isObject(options.events) && !('~standard' in options.events),
    "an object of schemas by event name, such as { 'Signed Up': z.object({ … }) }",
  )
  // A misspelt option would leave events unchecked, with no sign of it.
  checkKeys(name, options, OPTIONS)
  for (const [event, value] of Object.entries(options.events)) assertSchema(`events['${event}']`, value)
  for (const call of OTHER_CALLS) if (options[call] !== undefined) assertSchema(call, options[call])
  for (const option of ['onInvalid', 'onUnplanned'] as const) {
    const action = options[option]
    checkOption(
      name,
      option,
      [undefined, 'block', 'strip', 'warn'].includes(action),
      `'block', 'strip' or 'warn', not ${String(action)}`,
    )
  }
}

/** Checks events against a tracking plan, and gives `track` the plan's types. */
export function schema<Events extends Record<string, StandardSchemaV1>, const Name extends string = 'schema'>(
  options: SchemaOptions<Events, Name>,
): SchemaPlugin<Events, NoInfer<Name>> {
  const name = options?.name ?? ('schema' as Name)
  assertOptions(name, options)
  const asWritten = Object.entries(options.events)
  const events = new Map([
    ...asWritten.map(([event, planned]) => [normalizeText(event), planned] as const),
    ...asWritten,
  ])
  const planOf = (event: string): StandardSchemaV1 | undefined =>
    events.get(event) ?? events.get(normalizeText(event))
  const { onInvalid = 'block', onUnplanned = 'warn' } = options
  const policy: Policy = { onInvalid, onUnplanned }

  const enforce = (
    { payload, call, instance, abort }: CallArgs,
    field: 'properties' | 'traits',
    planned: StandardSchemaV1 | undefined,
  ): unknown => {
    const event = call === 'track' ? String(payload.event) : call
    const data = payload[field] ?? {}
    const verdict: Verdict | Promise<Verdict> = planned
      ? check(planned, data, call === 'page' ? { ...policy, builtIn: PAGE_PROPERTIES } : policy)
      : {
          data: onUnplanned === 'strip' ? {} : data,
          faults: [{ action: onUnplanned, issues: [{ path: [], message: UNPLANNED }] }],
        }
    return after(verdict, ({ data, faults }) => {
      for (const { action, issues } of faults) {
        report(instance, name, new PlanError(event, action, issues), { rid: payload.meta.rid })
        if (action === 'block') return abort(describeIssues(issues))
      }
      payload[field] = data
    })
  }

  const plugin: SchemaPlugin<Events, Name> = {
    name,
    plan: {},
    trackStart: (args) => enforce(args, 'properties', planOf(String(args.payload.event))),
  }
  for (const call of OTHER_CALLS) {
    const planned = options[call]
    if (planned) plugin[`${call}Start`] = (args: CallArgs) => enforce(args, FIELDS[call], planned)
  }
  return plugin
}
