import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Payload } from '@x/core'
import { transformSync } from 'esbuild'
import { startRedis } from '../../../e2e/src/redis'
import { serve } from '../../../e2e/src/serve'
import type { WorkerSettings } from './kill-worker'

export interface KillPlan {
  store: WorkerSettings['store']
  workers: number
  kills: number
}

export interface KillResult {
  accepted: number
  /** Accepted, but never stored by the collector. */
  lost: number
  /** Arrivals of a message id after its first. */
  duplicates: number
  /** Events that arrived under more than one message id. */
  renamed: number
}

/** Slow enough to be caught in flight. It keeps only half of the requests whose sender has died meanwhile. */
async function startCollector() {
  const ridsByTick = new Map<unknown, string[]>()
  const site = await serve({
    async '*'(request, response, body) {
      await sleep(Math.random() * 30)
      if (Math.random() < (request.socket.destroyed ? 0.5 : 0.05)) return response.writeHead(503).end()
      for (const { properties, meta } of (JSON.parse(body) as { batch: Payload[] }).batch) {
        ridsByTick.set(properties!.tick, [...(ridsByTick.get(properties!.tick) ?? []), meta.rid])
      }
      response.end()
    },
  })
  return { ...site, arrivals: () => [...ridsByTick.values()] }
}

/** Compiled once, so that each worker is a plain Node process on the built packages. */
const source = transformSync(readFileSync(new URL('kill-worker.ts', import.meta.url), 'utf8'), {
  loader: 'ts',
}).code

function startWorker(settings: WorkerSettings) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', source], {
    cwd: import.meta.dirname,
    env: { ...process.env, WORKER: JSON.stringify(settings) },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const ended = once(child, 'exit')
  return { child, ended, tracking: Promise.race([once(child.stdout, 'data'), ended]) }
}

/** Kills random workers at random moments and replaces them, then lets the survivors drain the queue. */
export async function runKills({ store, workers, kills }: KillPlan): Promise<KillResult> {
  const folder = mkdtempSync(join(tmpdir(), 'kill-'))
  const log = join(folder, 'accepted')
  writeFileSync(log, '')
  const redis = store === 'redis' ? await startRedis() : undefined
  const collector = await startCollector()
  const location = redis?.url ?? join(folder, 'events.db')
  let started = 0
  const start = () => startWorker({ id: started++, store, location, collector: collector.url, log })
  const fleet = Array.from({ length: workers }, start)

  try {
    for (let kill = 1; kill <= kills; kill++) {
      const [victim] = fleet.splice(Math.floor(Math.random() * fleet.length), 1) as [(typeof fleet)[number]]
      // One in ten does not wait for the first event, and so may be caught opening the store.
      if (kill % 10) await victim.tracking
      await sleep(Math.random() * 400)
      victim.child.kill('SIGKILL')
      if ((await victim.ended)[1] !== 'SIGKILL') throw new Error('A worker ended before it was killed')
      // The last victim of a fleet is not replaced: the others have to take over its claims.
      if (kill < kills || !fleet.length) fleet.push(start())
    }
    for (const { child } of fleet) child.stdin.end()
    for (const { ended } of fleet) if ((await ended)[0] !== 0) throw new Error('A worker failed')

    const accepted = readFileSync(log, 'utf8').match(/[\da-f-]{36}(?=\n)/g) ?? []
    const arrivals = collector.arrivals()
    const arrived = new Set(arrivals.flat())
    return {
      accepted: accepted.length,
      lost: accepted.filter((rid) => !arrived.has(rid)).length,
      duplicates: arrivals.flat().length - arrived.size,
      renamed: arrivals.filter((rids) => new Set(rids).size > 1).length,
    }
  } finally {
    for (const { child } of fleet) child.kill('SIGKILL')
    await Promise.all([collector.close(), redis?.stop(), ...fleet.map(({ ended }) => ended)])
    rmSync(folder, { recursive: true })
  }
}
