// Segment's Node SDK sends events while collectors are killed and the database is restarted.
import { setTimeout as sleep } from 'node:timers/promises'
import { Analytics } from '@segment/analytics-node'
import { startRedis } from '../redis'
import { openRig, type Rig } from './rig'
import { SERVER_KEY } from './server'

export interface KillRun {
  events: number
  kills: number
  /** More than one share a queue in Redis. */
  collectors: number
}

export interface KillTally {
  acknowledged: number
  /** Events that the SDK gave up on, and that were given to it again under the same id. */
  resent: number
  kills: number
  rows: number
  lost: number
  repeated: number
}

/** How many events may be unacknowledged at a time. */
const WINDOW = 1000
const USERS = 2000
const RETRY_DELAY = 200
const DOWNTIME = 2000

/** Sends the events up to `allowed()`, until each is acknowledged. One that fails goes to the next collector. */
function startSending(urls: string[], events: number, allowed: () => number) {
  const clients = urls.map(
    (host) => new Analytics({ writeKey: SERVER_KEY, host, flushAt: 100, flushInterval: 50, maxRetries: 1 }),
  )
  const progress = { acknowledged: new Set<string>(), resent: 0, isCancelled: false }

  function send(index: number, attempt: number): Promise<unknown> {
    const event = {
      messageId: `m${index}`,
      userId: `u${index % USERS}`,
      event: 'Sent',
      properties: { index },
    }
    return new Promise((resolve) => clients[(index + attempt) % clients.length]!.track(event, resolve))
  }

  let next = 0
  async function work(): Promise<void> {
    for (let index = next++; index < events; index = next++) {
      while (index >= allowed() && !progress.isCancelled) await sleep(RETRY_DELAY)
      for (let attempt = 0; !progress.isCancelled && (await send(index, attempt)); attempt++) {
        progress.resent++
        await sleep(RETRY_DELAY)
      }
      if (!progress.isCancelled) progress.acknowledged.add(`m${index}`)
    }
  }
  return { progress, done: Promise.all(Array.from({ length: WINDOW }, work)) }
}

async function runOn(rig: Rig, run: KillRun, variables: Record<string, string>): Promise<KillTally> {
  const collectors = await Promise.all(Array.from({ length: run.collectors }, () => rig.start(variables)))
  const share = run.events / (run.kills + 1)
  let kills = 0
  // The sender may not run ahead of the faults, or the last of them would meet no events.
  const urls = collectors.map(({ url }) => url)
  const { progress, done } = startSending(urls, run.events, () => (kills + 1.5) * share)
  let restarted: Promise<void> | undefined
  try {
    while (kills < run.kills) {
      while (progress.acknowledged.size < (kills + 1) * share) await sleep(Math.random() * 20)
      const victim = kills % collectors.length
      await collectors[victim]!.stop('SIGKILL')
      if (++kills === Math.ceil(run.kills / 2)) restarted = rig.database.restart(() => sleep(DOWNTIME))
      collectors[victim] = await rig.start({ ...variables, PORT: new URL(urls[victim]!).port })
    }
    await done
  } finally {
    progress.isCancelled = true
    await restarted
  }
  const { acknowledged, resent } = progress
  return { acknowledged: acknowledged.size, resent, kills, ...(await rig.count(acknowledged)) }
}

export async function killCollectors(run: KillRun): Promise<KillTally> {
  const redis = run.collectors > 1 ? await startRedis() : undefined
  const rig = await openRig()
  try {
    return await runOn(rig, run, redis ? { REDIS_URL: redis.url } : {})
  } finally {
    await rig.close()
    await redis?.stop()
  }
}
