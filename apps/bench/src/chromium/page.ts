import { contenders } from '../engine/contenders'
import { longRuns, shortRuns } from '../engine/suite'
import { workloads } from '../engine/workloads'

function heapUsed(): number {
  globalThis.gc!()
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize
}

export async function measure(): Promise<void> {
  await shortRuns(contenders, 'standard', workloads.standard)
  for (const count of [50_000, 500_000]) await longRuns(contenders, count, heapUsed)
}
