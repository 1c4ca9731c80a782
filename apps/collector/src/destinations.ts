// The instance's destinations, as the health check, the metrics and the start-up check see them.
import { createHash } from 'node:crypto'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { AnalyticsInstance } from '@x/core'
import { toError } from '@x/core/kit'
import type { DeliveryStats } from '@x/delivery'
import type { Environment } from './environment'
import type { Log } from './log'

/** The methods of a destination that queues through `@x/delivery`. Only `@x/postgres` has `prepare`. */
export interface Queued {
  stats(): DeliveryStats
  health(): { load: number; store: 'ok' | 'failed'; durable: boolean }
  prepare?(): Promise<void>
}

export const queuesOf = ({ plugins }: AnalyticsInstance): [string, Queued][] =>
  Object.entries(plugins as unknown as Record<string, Queued>).filter(([, { health }]) => !!health)

/**
 * A database that has never answered is a mistake in the configuration. One that has answered before is having an
 * outage, which is what the queue is for.
 */
async function checkDatabase(
  queued: Queued,
  name: string,
  environment: Environment,
  log: Log,
): Promise<void> {
  const { databaseUrl, dataDir } = environment
  const hash = createHash('sha256').update(`${name} ${databaseUrl}`).digest('hex').slice(0, 16)
  const mark = join(dataDir, `reached-${hash}`)
  try {
    await queued.prepare!()
  } catch (thrown) {
    const { message } = toError(thrown)
    if (!databaseUrl) throw thrown
    if (!existsSync(mark)) throw new Error(`Check DATABASE_URL: ${message}`, { cause: thrown })
    return log('warn', `The database does not answer, so events wait in the queue: ${message}`)
  }
  writeFileSync(mark, '')
}

/** Throws if a destination could never deliver, or would lose acknowledged events in a crash. */
export async function checkDestinations(
  analytics: AnalyticsInstance,
  environment: Environment,
  log: Log,
): Promise<void> {
  const { failed } = await new Promise<{ failed: string[] }>((resolve) =>
    analytics.ready(({ payload }) => resolve(payload)),
  )
  if (failed.length) throw new Error(`These plugins did not start: ${failed.join(', ')}`)
  if (!analytics.route('track').destinations.length) throw new Error('plugins.ts must list a destination')
  for (const [name, queued] of queuesOf(analytics)) {
    if (!queued.health().durable)
      throw new Error(`${name} queues in memory. In plugins.ts, give it "...queue"`)
    if (queued.prepare) await checkDatabase(queued, name, environment, log)
  }
}
