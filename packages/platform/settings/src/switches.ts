// Which destinations the settings leave on.
import type { Data } from '@x/core'
import { destinationKey } from '@x/segment-spec'
import type { Settings } from './shape'

const SEGMENT = destinationKey('Segment.io')

/** Reads an `integrations` object: whether it leaves a destination on. `All` never covers Segment itself. */
export function readSwitches(
  integrations: Data,
  onlyIfListed: readonly string[] = [],
): (destination: string) => boolean {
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
  const isOn = readSwitches(settings.integrations ?? {}, onlyIfListed)
  const answers = new Map<string, boolean>()
  return (destination) => {
    if (!answers.has(destination)) answers.set(destination, isOn(destination))
    return answers.get(destination)!
  }
}
