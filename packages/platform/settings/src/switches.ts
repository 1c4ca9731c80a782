import type { CallArgs, Data } from '@x/core'
import { destinationKey } from '@x/segment-spec'
import type { PlanSection, Settings } from './shape'

const SEGMENT = destinationKey('Segment.io')

/** Reads an `integrations` object: whether it leaves a destination on. `All` never covers Segment itself. */
function reader(integrations: Data, onlyIfListed: readonly string[] = []): (destination: string) => boolean {
  const switches = new Map(onlyIfListed.map((name) => [destinationKey(name), false]))
  for (const [name, value] of Object.entries(integrations)) {
    switches.set(destinationKey(name), value !== false && (value as Data | null)?.enabled !== false)
  }
  return (destination) => {
    const key = destinationKey(destination)
    return switches.get(key) ?? (key === SEGMENT || switches.get('all') !== false)
  }
}

/** Whether the settings leave a destination on. It is asked for each event, so answers are kept. */
export function destinationSwitch(
  settings: Settings,
  onlyIfListed: readonly string[],
): (destination: string) => boolean {
  const isOn = reader(settings.integrations ?? {}, onlyIfListed)
  const answers = new Map<string, boolean>()
  return (destination) => {
    if (!answers.has(destination)) answers.set(destination, isOn(destination))
    return answers.get(destination)!
  }
}

const entryOf = (section: PlanSection, name: string): PlanSection[string] =>
  Object.hasOwn(section, name) ? section[name] : undefined

const isEnabled = (section: PlanSection, name: string): boolean =>
  entryOf(section, name)?.enabled ?? section.__default?.enabled ?? true

/** Applies the tracking plan's switches, as a Start hook. */
export function applyPlan(plan: Settings['plan'], { call, payload, destinations, abort }: CallArgs): unknown {
  if (call === 'identify' || call === 'group') {
    const section = plan?.[call]
    const { traits = {} } = payload
    if (section) for (const trait in traits) if (!isEnabled(section, trait)) delete traits[trait]
  }
  if (call !== 'track' || !plan?.track) return

  const enabled = isEnabled(plan.track, payload.event!)
  const switches = enabled ? entryOf(plan.track, payload.event!)?.integrations : { All: false }
  if (!switches) return
  // Segment still takes the event, and reads `integrations` for the destinations behind it.
  const asked = (payload.options.integrations ?? {}) as Data
  const merged: Data = enabled ? { ...asked } : {}
  for (const [name, value] of Object.entries(switches)) {
    // The plan may narrow what the caller asked for, never widen it.
    if (value === false || asked.All !== false) merged[name] = value && (asked[name] ?? value)
  }
  for (const name in asked) if (asked[name] === false) merged[name] = false
  payload.options.integrations = merged
  const isOn = reader(switches)
  const off = destinations.filter((destination) => !isOn(destination))
  if (off.length) return abort(`the tracking plan switches "${payload.event}" off`, off)
}
