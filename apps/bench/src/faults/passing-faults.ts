// Faults that pass. Afterwards every event must arrive by itself, with no flush to help it.
import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { DeliveryOptions } from '@x/delivery'
import { redisStore } from '@x/store-redis'
import { sqliteStore } from '@x/store-sqlite'
import { startRedisPair } from '../../../e2e/src/redis'
import { play, trackDuring, type Counts, type Scene } from './scene'

type Options = DeliveryOptions<'webhook'>

const HOUR = 3_600_000
/** More than the default `maxAge`. */
const MONTH = 30 * 24 * HOUR
const JUMPS = [-HOUR, HOUR, MONTH, -MONTH]

/** Resolves once the endpoint has refused another request. */
function nextRefusal({ until }: Scene): Promise<void> {
  let before: number | undefined
  return until(({ refusals }) => refusals > (before ??= refusals))
}

/** With a backlog in SQLite and more events coming, the endpoint answers 401 for `duration`. */
export const wrongKey = (backlog: number, duration: number, options: Options = {}): Promise<Counts> =>
  play(async (scene) => {
    scene.answerWith(401)
    const sender = scene.startSender({ store: sqliteStore({ path: scene.file }), ...options })
    await sender.track(backlog)
    await trackDuring(sender, Promise.all([nextRefusal(scene), sleep(duration)]))
    scene.answerWith(200)
  })

/** The wall clock jumps by an hour and by a month, both ways, each time while events wait for a retry in SQLite. */
export async function clockJumps(rounds: number, events: number, options: Options = {}): Promise<Counts> {
  const { now } = Date
  let shift = 0
  Date.now = () => now() + shift
  return play(async (scene) => {
    const sender = scene.startSender({ store: sqliteStore({ path: scene.file }), ...options })
    for (const jump of Array.from({ length: rounds }, () => JUMPS).flat()) {
      scene.answerWith(503)
      await Promise.all([nextRefusal(scene), sender.track(events)])
      shift += jump
      await sender.track(events)
      scene.answerWith(200)
      await scene.until(({ lost }) => !lost)
    }
  }).finally(() => (Date.now = now))
}

/** While the endpoint is down, the SQLite file is deleted again and again. A second sender finds what is left. */
export const deletedFile = (rounds: number, events: number, options: Options = {}): Promise<Counts> =>
  play(async (scene) => {
    scene.answerWith(503)
    const settings = { store: sqliteStore({ path: scene.file }), ...options }
    const sender = scene.startSender(settings)
    for (let round = 0; round < rounds; round++) {
      await sender.track(events)
      rmSync(scene.file)
    }
    await sender.close()
    scene.answerWith(200)
    scene.startSender(settings)
  })

/**
 * While the endpoint is down, Redis fails over: in turn as planned, and with the old primary still taking writes.
 * The sender then closes, so the second one can only deliver what reached the last primary.
 */
export async function redisFailover(rounds: number, options: Options = {}): Promise<Counts> {
  const pair = await startRedisPair()
  // Longer than the store waits before it connects again.
  const recovery = (): Promise<void> => sleep(2500)

  async function failOverAndBack(): Promise<void> {
    await recovery()
    await pair.failOver()
    await recovery()
    await pair.splitAndFailOver(() => sleep(500))
  }

  return play(async (scene) => {
    scene.answerWith(503)
    const settings = { store: redisStore({ url: pair.url, replicas: 1, lease: 2000 }), ...options }
    const sender = scene.startSender(settings)
    for (let round = 0; round < rounds; round++) await trackDuring(sender, failOverAndBack())
    await trackDuring(sender, recovery().then(recovery))
    await sender.close()
    scene.answerWith(200)
    scene.startSender(settings)
    await scene.until(({ lost }) => !lost)
  }).finally(pair.stop)
}
