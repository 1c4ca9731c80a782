// The database is down while clients send ten times the queue's bound.
import { openRig } from './rig'
import { SERVER_KEY, type CollectorProcess } from './server'

export interface OutageTally {
  sent: number
  acknowledged: number
  /** Events whose request got 503 or 429 with `Retry-After`. */
  refused: number
  rows: number
  lost: number
  repeated: number
  /** The collector's resident memory after twice the bound, and the most that it was after each later tenth. */
  earlyMemoryMb: number
  lateMemoryMb: number
  /** The status of a request once the database has caught up. */
  statusAfterwards: number
}

const BATCH = 100
const CLIENTS = 8
const TIMES = 10

async function post({ url }: CollectorProcess, ids: string[]): Promise<Response> {
  const properties = { note: 'n'.repeat(300) }
  const batch = ids.map((messageId) => ({
    type: 'track',
    event: 'Sent',
    userId: 'u1',
    messageId,
    properties,
  }))
  const body = JSON.stringify({ writeKey: SERVER_KEY, batch })
  const response = await fetch(`${url}/v1/batch`, { method: 'POST', body })
  await response.arrayBuffer()
  return response
}

export async function databaseOutage(bound: number): Promise<OutageTally> {
  const rig = await openRig()
  try {
    const collector = await rig.start({ MAX_QUEUED: String(bound) })
    const acknowledged = new Set<string>()
    const memory: number[] = []
    let sent = 0
    let refused = 0

    async function sendUpTo(total: number): Promise<void> {
      while (sent < total) {
        const ids = Array.from({ length: BATCH }, () => `m${sent++}`)
        const { status, headers } = await post(collector, ids)
        if (status === 200) for (const id of ids) acknowledged.add(id)
        else if ([429, 503].includes(status) && headers.has('retry-after')) refused += BATCH
      }
    }

    await rig.database.restart(async () => {
      for (let round = 1; round <= TIMES; round++) {
        await Promise.all(Array.from({ length: CLIENTS }, () => sendUpTo(round * bound)))
        memory.push(Math.round((await collector.metric('process_resident_memory_bytes')) / 2 ** 20))
      }
    })
    const counts = await rig.count(acknowledged)
    return {
      sent,
      acknowledged: acknowledged.size,
      refused,
      ...counts,
      earlyMemoryMb: memory[1]!,
      lateMemoryMb: Math.max(...memory.slice(2)),
      statusAfterwards: (await post(collector, ['afterwards'])).status,
    }
  } finally {
    await rig.close()
  }
}
