import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { packAll, SLOW, temporaryFolder, writeFiles } from '../../../checks/src/install/outside'
import { start, startServer } from '../examples/processes'
import { install } from '../examples/project'
import { serve } from '../serve'
import { PROJECT, workerdConfig } from './programs'

const root = temporaryFolder()
const folder = join(root, 'app')
const bin = (name) => join(folder, 'node_modules/.bin', name)
let vendors, env, toGoogle, toSegment, refusalsLeft

beforeAll(async () => {
  vendors = await serve({
    '/mp/collect': (_, response, body) => {
      toGoogle.push(...JSON.parse(body).events)
      response.writeHead(204).end()
    },
    '*': (_, response, body) => {
      if (refusalsLeft-- > 0) return response.writeHead(503).end()
      toSegment.push(...JSON.parse(body).batch)
      response.writeHead(200, { 'content-type': 'application/json' }).end('{"success":true}')
    },
  })
  env = { VENDORS: vendors.url, DENO_DIR: join(root, 'deno') }
  writeFiles(folder, { ...PROJECT, 'config.capnp': workerdConfig(new URL(vendors.url)) })
  await install(folder, await packAll(join(root, 'tarballs')))
  await build({
    entryPoints: [join(folder, 'worker.js')],
    outfile: join(folder, 'worker.bundle.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*'],
  })
}, SLOW)
afterAll(() => vendors?.close())
beforeEach(() => {
  toGoogle = []
  toSegment = []
  refusalsLeft = 0
})

/** A runtime with a process of its own, which sends what is queued when it is told to end. */
const processRuntime = (...command) => ({
  runJob: async () => JSON.parse(await start(folder, [...command, 'script.js'], env).done()),
  async serve() {
    const server = await startServer(folder, [...command, 'server.js'], env)
    onTestFinished(server.stop)
    return { url: server.url, finish: () => server.signal('SIGTERM') }
  },
})

const workerd = {
  runJob: async () => (await fetch((await workerd.serve()).url)).json(),
  async serve() {
    const server = start(folder, [bin('workerd'), 'serve', 'config.capnp', '--control-fd=1'], env)
    onTestFinished(server.stop)
    const [, port] = await server.printed(/"port":(\d+)}/)
    // Each request has asked for its own flush.
    return { url: `http://127.0.0.1:${port}`, finish() {} }
  },
}

describe.each([
  ['Bun', processRuntime(bin('bun'), '--no-install')],
  ['Deno', processRuntime(bin('deno'), 'run', '--allow-net=127.0.0.1', '--allow-read', '--allow-env')],
  ['workerd', workerd],
])('%s', (_, runtime) => {
  it('gives each vendor its own version of one call, although one of them fails twice', async () => {
    refusalsLeft = 2
    const sent = { delivered: 1, failed: 0, pending: 0 }
    expect(await runtime.runJob()).toEqual({ 'google-analytics': sent, segment: sent })
    expect(toGoogle).toMatchObject([{ name: 'purchase', params: { order_id: 'o-1', store_region: 'eu' } }])
    expect(toGoogle[0].params).not.toHaveProperty('coupon')
    expect(toSegment.map(({ properties }) => properties)).toEqual([
      { orderId: 'o-1', coupon: null, storeRegion: 'eu' },
    ])
  })

  it('tracks overlapping requests as their own visitors, and sends all with no flush by the app', async () => {
    const { url, finish } = await runtime.serve()
    const delays = [90, 10, 70, 30, 50]
    const post = (delay) =>
      fetch(url, {
        method: 'POST',
        headers: { cookie: `__anon_id=%22visitor-${delay}%22` },
        body: JSON.stringify({ delay }),
      }).then((reply) => reply.text())
    expect(await Promise.all(delays.map(post))).toEqual(delays.map(() => 'ok'))
    finish()
    const arrived = () =>
      toSegment.map(({ anonymousId, properties }) => [properties.delay, anonymousId]).sort()
    // Sooner than the destination's own interval of 10 s.
    await expect
      .poll(arrived, { timeout: 8000 })
      .toEqual(delays.toSorted().map((delay) => [delay, `visitor-${delay}`]))
  })
})
