// What the runs of a passing fault share: an endpoint that can be made to fail, senders, and a count by message id.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Analytics, { type Payload } from '@x/core'
import type { DeliveryOptions } from '@x/delivery'
import { webhook } from '@x/webhook'
import { serve } from '../../../e2e/src/serve'

export interface Counts {
  sent: number
  /** Events whose receipts said `held`, since the store had failed. */
  held: number
  /** Events that never reached the endpoint, whether or not that was reported. */
  lost: number
  duplicates: number
  /** Requests that the endpoint refused. */
  refusals: number
  errors: number
}

export interface Sender {
  track(count: number): Promise<void>
  close(): Promise<unknown>
}

export interface Scene {
  /** A path for a SQLite file. */
  file: string
  answerWith(status: number): void
  startSender(options: DeliveryOptions<'webhook'>): Sender
  /** Waits until the counts pass `test`, and rejects if nothing arrives for a long time. It flushes nothing. */
  until(test: (counts: Counts) => boolean): Promise<void>
}

/** Longer than the longest wait between retries. */
const PATIENCE = 75_000
const STEADY_PAUSE = 20
const STEADY_EVENTS = 10

/** Tracks a few hundred events a second until `work` has settled. */
export async function trackDuring(sender: Sender, work: Promise<unknown>): Promise<void> {
  let isOver = false
  const ended = work.finally(() => (isOver = true))
  async function trackSteadily(): Promise<void> {
    for (; !isOver; await sleep(STEADY_PAUSE)) await sender.track(STEADY_EVENTS)
  }
  await Promise.all([ended, trackSteadily()])
}

/** Runs `script`, waits for what is still to arrive, and cleans up. */
export async function play(script: (scene: Scene) => Promise<void>): Promise<Counts> {
  const folder = mkdtempSync(join(tmpdir(), 'fault-'))
  const tally = { sent: 0, held: 0, duplicates: 0, refusals: 0, errors: 0 }
  const arrived = new Set<string>()
  const senders: Sender[] = []
  const counts = (): Counts => ({ ...tally, lost: tally.sent - arrived.size })
  let status = 200
  /** By closed sender: the status as it closed. Its last request may be read later, when nobody hears the answer. */
  const lastStatuses = new Map<unknown, number>()

  const endpoint = await serve({
    '*'(request, response, body) {
      const answer = lastStatuses.get(request.headers['x-sender']) ?? status
      response.writeHead(answer).end()
      if (answer !== 200) return tally.refusals++
      for (const { meta } of (JSON.parse(body) as { batch: Payload[] }).batch) {
        if (arrived.has(meta.rid)) tally.duplicates++
        arrived.add(meta.rid)
      }
    },
  })

  function startSender(options: DeliveryOptions<'webhook'>): Sender {
    const id = `sender-${senders.length}`
    const analytics = Analytics({
      plugins: [webhook({ url: endpoint.url, headers: { 'x-sender': id }, ...options })],
    })
    analytics.on('error', () => tally.errors++)
    const sender: Sender = {
      async track(count) {
        tally.sent += count
        const receipts = await Promise.all(Array.from({ length: count }, () => analytics.track('Tick')))
        tally.held += receipts.filter(({ destinations }) => destinations.webhook!.status === 'held').length
      },
      close: () => analytics.close({ timeout: 1000 }).then(() => lastStatuses.set(id, status)),
    }
    senders.push(sender)
    return sender
  }

  async function until(test: (counts: Counts) => boolean): Promise<void> {
    let [seen, deadline] = [-1, 0]
    for (; !test(counts()); await sleep(STEADY_PAUSE)) {
      if (arrived.size > seen) [seen, deadline] = [arrived.size, performance.now() + PATIENCE]
      if (performance.now() > deadline) throw new Error(`Delivery has stopped: ${JSON.stringify(counts())}`)
    }
  }

  try {
    await script({
      file: join(folder, 'events.db'),
      answerWith: (next) => (status = next),
      startSender,
      until,
    })
    await until(({ lost }) => !lost)
    return counts()
  } finally {
    await Promise.all(senders.map((sender) => sender.close()))
    await endpoint.close()
    rmSync(folder, { recursive: true })
  }
}
