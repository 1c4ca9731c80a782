// `pnpm bench engine [workload …]`: the core beside its peers, in Node.
import { contenders } from './contenders'
import { segment } from './segment'
import { longRuns, shortRuns, startUp } from './suite'
import { workloads } from './workloads'

function heapUsed(): number {
  globalThis.gc!()
  return process.memoryUsage().heapUsed
}

export async function run(chosen: string[]): Promise<void> {
  const field = { ...contenders, '@segment/analytics-node': segment }
  const unknown = chosen.find((title) => !(title in workloads))
  if (unknown)
    throw new Error(`No workload is named "${unknown}". There are: ${Object.keys(workloads).join('; ')}`)
  for (const [title, workload] of Object.entries(workloads)) {
    if (!chosen.length || chosen.includes(title)) await shortRuns(field, title, workload)
  }
  if (chosen.length) return
  // `analytics` is faster the fewer events it has seen.
  await shortRuns(field, 'standard', workloads.standard, 1000)
  await startUp(field)
  for (const count of [50_000, 500_000]) await longRuns(field, count, heapUsed)
}
