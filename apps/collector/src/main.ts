// Starts the server, and stops it on a signal.
import { join } from 'node:path'
import Analytics from '@x/core'
import { toError } from '@x/core/kit'
import { createAdminServer, createSqlHandler } from './admin-server'
import { checkDestinations } from './destinations'
import { readEnvironment } from './environment'
import { listen } from './listen'
import { createLog, createMask, logProblems } from './log'
import { createMetrics } from './metrics'
import { plugins } from './plugins'
import { createPublicServer, drain, type Collector } from './public-server'
import { openSetup } from './setup'
import { welcome } from './welcome'

/** For the requests in progress, and again for the queues. Together they fit the 30 s that Kubernetes allows. */
const DRAIN_TIMEOUT = 10_000

const mask = createMask(process.env)
const log = createLog(mask, console.log)

function onSignal(stop: () => Promise<void>): void {
  let isStopping = false
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      // Ctrl+C comes twice: from the terminal, and from the package manager.
      if (isStopping) return
      isStopping = true
      log('info', `Stopping on ${signal}`)
      void stop().then(() => process.exit(0))
    })
  }
}

async function start(): Promise<void> {
  const environment = readEnvironment(process.env)
  const setup = await openSetup(environment)
  const analytics = Analytics({ plugins: plugins(setup) })
  logProblems(analytics, log)
  const { collector } = analytics.plugins as { collector?: Collector }
  if (!collector) throw new Error('plugins.ts must list collector()')
  await checkDestinations(analytics, environment, log)

  const pglite = setup.database.client
  const headerFile = join(environment.dataDir, 'sql-header')
  const runSql = pglite && createSqlHandler(pglite, headerFile)
  const server = createPublicServer(analytics, collector)
  const url = await listen(server, environment.listen, '')
  const adminServer = createAdminServer(createMetrics(analytics, collector), runSql)
  const adminUrl = await listen(adminServer, environment.admin, 'ADMIN_')

  onSignal(async () => {
    await drain(server, DRAIN_TIMEOUT)
    const counts = await analytics.close({ timeout: DRAIN_TIMEOUT })
    await pglite?.close()
    const queued = Object.values(counts).reduce((sum, { pending }) => sum + pending, 0)
    log('info', 'Stopped', { queued })
  })
  console.log(welcome(environment, { url, adminUrl, headerFile }))
}

await start().catch((thrown) => {
  console.error(`The collector cannot start. ${mask(toError(thrown).message)}`)
  process.exit(1)
})
