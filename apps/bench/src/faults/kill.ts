import { runKills, type KillPlan } from './kill-run'

async function show(plan: KillPlan): Promise<void> {
  const { accepted, lost, duplicates, renamed } = await runKills(plan)
  console.log(
    `${plan.kills} SIGKILLs, ${plan.store}, ${plan.workers} at a time: ${accepted} accepted, ${lost} lost, ` +
      `${duplicates} duplicates under the same id, ${renamed} under another`,
  )
  if (!accepted || lost || renamed)
    throw new Error('An accepted event was lost or changed its id, or none was accepted')
}

/** 50 SIGKILLs of one process on a SQLite file, and 50 among three that share one. */
export async function killSqlite(): Promise<void> {
  for (const workers of [1, 3]) await show({ store: 'sqlite', workers, kills: 50 })
}

/** 50 SIGKILLs among three workers on Redis. */
export const killRedis = (): Promise<void> => show({ store: 'redis', workers: 3, kills: 50 })
