// `pnpm bench collector [names…]`. The fault runs take minutes, so they run only when named.
import { batches } from './batches'
import { FAULTS } from './faults'
import { singleEvents } from './requests'

const SPEEDS = { requests: singleEvents, batches }
const ALL: Record<string, () => Promise<void>> = { ...SPEEDS, ...FAULTS }

export async function run(args: string[]): Promise<void> {
  const unknown = args.find((name) => !Object.hasOwn(ALL, name))
  if (unknown) throw new Error(`No run is named "${unknown}". There are: ${Object.keys(ALL).join(', ')}`)
  for (const name of args.length ? args : Object.keys(SPEEDS)) await ALL[name]!()
}
