// The shop's own endpoint: the real collector, writing to PostgreSQL.
import { collector } from '@x/collector'
import Analytics from '@x/core'
import { device } from '@x/device'
import { postgres } from '@x/postgres'
import { startDatabase } from './database'
import { FUNNEL_SQL, ORDERS_SQL, type Funnel, type OrderRow, type Report } from './queries'

export interface Warehouse {
  /** Answers a request of Segment's HTTP API. */
  collect(request: Request): Promise<Response>
  close(): Promise<void>
}

/** The first insert waits for the database to start. */
const START_TIMEOUT = 120_000

/** Starts it. `onReport` is given the funnel and the latest orders whenever rows have been added. */
export function startWarehouse(onReport: (report: Report) => void): Warehouse {
  const database = startDatabase()
  const analytics = Analytics({
    plugins: [
      collector({ sources: [{ writeKey: 'demo-key' }] }),
      device(),
      postgres({ client: database, flushInterval: 100, requestTimeout: START_TIMEOUT }),
    ],
  })

  async function read(): Promise<Report> {
    const [funnel, orders] = await Promise.all([database.query(FUNNEL_SQL), database.query(ORDERS_SQL)])
    return { status: 'ready', funnel: funnel.rows[0] as Funnel, orders: orders.rows as OrderRow[] }
  }

  const fail = (error: unknown): void => onReport({ status: 'failed', error: String(error) })
  analytics.on('delivered', () => void read().then(onReport, fail))
  analytics.on('error', ({ payload: { plugin, error } }) =>
    plugin === 'postgres' ? fail(error) : console.warn(error),
  )
  onReport({ status: 'starting' })

  return {
    collect: (request) => analytics.plugins.collector.fetch(request),
    async close() {
      // The rows are in memory and go with the database, so there is nothing to wait for.
      await analytics.close({ timeout: 0 })
      await database.close()
    },
  }
}
