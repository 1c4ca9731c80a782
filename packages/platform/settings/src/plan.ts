// Applies the tracking plan's switches to an event.
import type { CallArgs, Data } from '@x/core'
import { normalizeText } from '@x/core/kit'
import type { PlanSection, Settings } from './shape'
import { readSwitches } from './switches'

type Entry = PlanSection[string]

/** A plan's section, in which a name is found in any of its spellings. */
class Section {
  readonly #entries: Map<string, Entry>

  constructor(section: PlanSection) {
    const entries = Object.entries(section)
    const composed = entries.map(([name, entry]): [string, Entry] => [normalizeText(name), entry])
    this.#entries = new Map([...composed, ...entries])
  }

  entryOf(name: string): Entry {
    return this.#entries.get(name) ?? this.#entries.get(normalizeText(String(name)))
  }

  isEnabled(name: string): boolean {
    return this.entryOf(name)?.enabled ?? this.#entries.get('__default')?.enabled ?? true
  }
}

/** The plan may narrow what the caller asked for, never widen it. */
function narrow(asked: Data, switches: Data, isEnabled: boolean): Data {
  const merged: Data = isEnabled ? { ...asked } : {}
  for (const [name, value] of Object.entries(switches)) {
    if (value === false || asked.All !== false) merged[name] = value && (asked[name] ?? value)
  }
  for (const name in asked) if (asked[name] === false) merged[name] = false
  return merged
}

function switchEvent(section: Section, { payload, destinations, abort }: CallArgs): unknown {
  const isEnabled = section.isEnabled(payload.event!)
  const switches = isEnabled ? section.entryOf(payload.event!)?.integrations : { All: false }
  if (!switches) return
  // Segment still takes the event, and reads `integrations` for the destinations behind it.
  payload.options.integrations = narrow((payload.options.integrations ?? {}) as Data, switches, isEnabled)
  const isOn = readSwitches(switches)
  const off = destinations.filter((destination) => !isOn(destination))
  if (off.length) return abort(`the tracking plan switches "${payload.event}" off`, off)
}

function removeTraits(section: Section, { payload: { traits = {} } }: CallArgs): void {
  for (const trait in traits) if (!section.isEnabled(trait)) delete traits[trait]
}

/** The plan as a Start hook. */
export function compilePlan(plan: Settings['plan']): (args: CallArgs) => unknown {
  const sections = new Map<string, Section>()
  for (const call of ['track', 'identify', 'group'] as const)
    if (plan?.[call]) sections.set(call, new Section(plan[call]))
  return (args) => {
    const section = sections.get(args.call)
    return section && (args.call === 'track' ? switchEvent : removeTraits)(section, args)
  }
}
