// The programs that each runtime is given. They differ only in how a runtime starts them.

/** The README's job and two more steps, with the server's Google Analytics and both vendors at `VENDORS`. */
const JOB = `
import Analytics from '@x/core'
import { dropEmpty } from '@x/drop-empty'
import { enrich } from '@x/enrich'
import { googleAnalytics } from '@x/google-analytics/server'
import { pipeline } from '@x/pipeline'
import { segment } from '@x/segment'
import { snakecase } from '@x/snakecase'

export const create = ({ VENDORS }, ...more) =>
  Analytics({
    plugins: [
      ...more,
      enrich({ properties: { storeRegion: 'eu' } }),
      pipeline({ to: ['google-analytics'], plugins: [dropEmpty(), snakecase()] }),
      googleAnalytics({ measurementId: 'G-TEST123', apiSecret: 'secret', endpoint: VENDORS }),
      segment({ writeKey: 'key', apiHost: VENDORS, retryDelay: 20 }),
    ],
  })

export const purchase = (analytics) => analytics.track('purchase', { orderId: 'o-1', coupon: null })

/** Requests overlap, since each waits before it tracks. */
export async function respond(analytics, request) {
  const { delay } = await request.json()
  await new Promise((resolve) => setTimeout(resolve, delay))
  await analytics.track('waited', { delay })
  return new Response('ok')
}`

const SCRIPT = `
import { env } from 'node:process'
import { create, purchase } from './job.js'

const analytics = create(env)
await purchase(analytics)
console.log(JSON.stringify(await analytics.close()))`

const SERVER = `
import { env } from 'node:process'
import { node } from '@x/node'
import { create, respond } from './job.js'

const analytics = create(env, node())
const fetch = analytics.plugins.node.handler((request) => respond(analytics, request))
const address = { hostname: '127.0.0.1', port: 0 }
if (globalThis.Bun) console.log(Bun.serve({ ...address, fetch }).url.href)
else Deno.serve(address, fetch)`

/** As the page on servers has it: an instance for each request. */
const WORKER = `
import { node } from '@x/node'
import { create, purchase, respond } from './job.js'

export default {
  async fetch(request, env, context) {
    if (request.method === 'GET') {
      const analytics = create(env)
      await purchase(analytics)
      return Response.json(await analytics.close())
    }
    const analytics = create(env, node({ shutdown: false, waitUntil: (work) => context.waitUntil(work) }))
    return analytics.plugins.node.run(request, () => respond(analytics, request))
  },
}`

export const PROJECT: Record<string, string | object> = {
  'package.json': {
    private: true,
    type: 'module',
    dependencies: { bun: '1.5.0', deno: '2.9.6', workerd: '1.20261211.1' },
  },
  'job.js': JOB,
  'script.js': SCRIPT,
  'server.js': SERVER,
  'worker.js': WORKER,
}

/** Every request of the worker goes to `vendors`, whatever its address. */
export const workerdConfig = (vendors: URL): string => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "vendors", external = (address = "${vendors.host}", http = ())),
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.bundle.js")],
      compatibilityDate = "2026-12-01",
      compatibilityFlags = ["nodejs_compat"],
      bindings = [(name = "VENDORS", text = "${vendors.origin}")],
      globalOutbound = "vendors",
    )),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`
