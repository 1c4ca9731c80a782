// `pnpm bench engine [workload …]`: the core beside its peers, in Node.
import { apart } from '../apart'
import { buildReleasedCore } from '../../../checks/src/release'
import { contenders, RELEASE } from './contenders'
import { longRuns, shortRuns, startUp } from './suite'
import { workloads } from './workloads'

const field = {
  names: [...Object.keys(contenders), '@segment/analytics-node', RELEASE],
  open: () => apart(new URL('in-node.ts', import.meta.url)),
}

export async function run(chosen: string[]): Promise<void> {
  const unknown = chosen.find((title) => !(title in workloads))
  if (unknown)
    throw new Error(`No workload is named "${unknown}". There are: ${Object.keys(workloads).join('; ')}`)
  // Once, before several processes want it.
  buildReleasedCore(RELEASE)
  for (const title of chosen.length ? chosen : Object.keys(workloads)) {
    await shortRuns(field, title)
    // `analytics` is faster the fewer events it has seen.
    if (title === 'standard') await shortRuns(field, title, 1000)
  }
  if (chosen.length) return
  await startUp(field)
  for (const count of [50_000, 500_000]) await longRuns(field, count)
}
