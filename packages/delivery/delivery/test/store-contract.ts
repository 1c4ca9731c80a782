import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import type { Queue, QueueOptions, QueueRecord, Store } from '../src'

/** A store under test, on storage of its own. A durable one must supply the three ways to disturb it. */
export interface StoreFixture {
  /** A store on this fixture's storage, as another process or tab would make it. */
  store(): Store
  /** Appends to the queue a record of the current format that cannot be read. Returns whether it is still kept. */
  plantDamaged?(queue: string): Promise<() => Promise<boolean>>
  /** Writes what a later format would write for this queue. Returns whether that is still exactly as written. */
  plantNewer?(queue: string): Promise<() => Promise<boolean>>
  /** Has another process or tab add `records` and claim them. Returns the way to kill it. */
  holdElsewhere?(queue: string, records: QueueRecord[]): Promise<() => Promise<void>>
  dispose?(): void | Promise<void>
}

const record = (id: number, bytes = 10): QueueRecord => ({
  rid: `r${id}`,
  ts: 1_700_000_000_000 + id,
  key: '',
  body: `{"n":${id}}`,
  bytes,
})
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => record(from + at))
const rids = (records: QueueRecord[]) => records.map(({ rid }) => rid)

/** Declares the tests that every store must pass. `setUp` runs once for each test. */
export function storeContract(
  title: string,
  { durable }: { durable: boolean },
  setUp: () => StoreFixture | Promise<StoreFixture>,
): void {
  describe(`${title} keeps the store contract`, () => {
    let current: StoreFixture | undefined
    const handles = new Set<Queue>()
    const errors: unknown[] = []
    const fixture = async () => (current ??= await setUp())

    async function open(name = 'shop:1', bounds: Partial<QueueOptions> = {}) {
      const drops: string[] = []
      const queue = (await fixture()).store().open(name, {
        maxQueued: 100_000,
        maxQueuedBytes: 1e9,
        onDrop: (ids, reason) => drops.push(...ids.map((id) => `${reason} ${id}`)),
        onError: (error) => errors.push(error),
        ...bounds,
      })
      handles.add(queue)
      const close = () => (handles.delete(queue), queue.close())
      return { queue, drops, close }
    }

    afterEach(async () => {
      for (const queue of handles) await queue.close()
      handles.clear()
      await current?.dispose?.()
      current = undefined
      expect(errors.splice(0)).toEqual([])
    })

    it('says whether it is durable', async () => {
      expect((await fixture()).store().durable).toBe(durable)
    })

    it('hands out records oldest first, each once, and counts them until they are acknowledged', async () => {
      const { queue, drops } = await open()
      expect(await queue.claim(5)).toEqual([])
      await queue.add(range(0, 3))
      await queue.add(range(3, 5))
      const first = await queue.claim(2)
      expect(rids(first)).toEqual(['r0', 'r1'])
      expect(rids(await queue.claim(9))).toEqual(['r2', 'r3', 'r4'])
      expect(await queue.claim(9)).toEqual([])
      expect(await queue.size()).toBe(5)
      await queue.ack(first)
      await queue.ack(first)
      expect(await queue.size()).toBe(3)
      expect(drops).toEqual([])
    })

    it('returns each field as it was given, and keeps records that share an id apart', async () => {
      const { queue } = await open()
      const odd = { ...record(1), key: '{"user":"é\n\'"}', body: JSON.stringify({ text: '😀\0\ud800 "' }) }
      await queue.add([odd, { ...odd }])
      const claimed = await queue.claim(2)
      expect(claimed).toMatchObject([odd, odd])
      await queue.ack([claimed[0]!])
      expect(await queue.size()).toBe(1)
    })

    it('applies overlapping calls in order, and never hands a record to two claims', async () => {
      const { queue } = await open()
      await Promise.all(range(0, 30).map((each) => queue.add([each])))
      const claims = await Promise.all([queue.claim(10), queue.claim(10), queue.claim(20)])
      expect(rids(claims.flat())).toEqual(rids(range(0, 30)))
    })

    it('takes and gives thousands of records in one call', async () => {
      const { queue } = await open()
      await queue.add(range(0, 10_000))
      const claimed = await queue.claim(10_000)
      expect(rids(claimed)).toEqual(rids(range(0, 10_000)))
      await queue.ack(claimed)
      expect(await queue.size()).toBe(0)
    })

    it('evicts the oldest unclaimed records past the count, and reports them', async () => {
      const { queue, drops } = await open('shop:1', { maxQueued: 4 })
      await queue.add(range(0, 4))
      await queue.claim(1)
      await queue.add(range(4, 6))
      expect(drops).toEqual(['overflow r1', 'overflow r2'])
      expect(await queue.size()).toBe(4)
      expect(rids(await queue.claim(9))).toEqual(['r3', 'r4', 'r5'])
    })

    it('evicts past the bytes, and has room again after an acknowledgement', async () => {
      const { queue, drops } = await open('shop:1', { maxQueuedBytes: 100 })
      await queue.add([record(0, 40), record(1, 40), record(2, 40)])
      expect(drops).toEqual(['overflow r0'])
      await queue.ack(await queue.claim(2))
      await queue.add([record(3, 50), record(4, 50)])
      expect(drops).toEqual(['overflow r0'])
    })

    it('keeps queues of different names apart', async () => {
      const [shop, other] = [await open('shop:1'), await open('shop:12')]
      await shop.queue.add([record(0)])
      await other.queue.add([record(1)])
      await shop.queue.clear()
      expect(await shop.queue.claim(9)).toEqual([])
      expect(rids(await other.queue.claim(9))).toEqual(['r1'])
    })

    it('erases and reports everything on clear, and goes on working', async () => {
      const { queue, drops } = await open()
      await queue.add(range(0, 3))
      const claimed = await queue.claim(1)
      await queue.clear()
      expect(drops.toSorted()).toEqual(['purged r0', 'purged r1', 'purged r2'])
      await queue.add([record(3)])
      await queue.ack(claimed)
      expect(await queue.size()).toBe(1)
      expect(rids(await queue.claim(9))).toEqual(['r3'])
    })

    it('accounts for each record exactly once, whatever the order of calls', async () => {
      let run = 0
      const steps = fc.array(fc.tuple(fc.constantFrom('add', 'claim', 'ack'), fc.integer({ min: 1, max: 6 })))
      const property = fc.asyncProperty(steps, async (script) => {
        const { queue, drops, close } = await open(`run:${run++}`, { maxQueued: 8 })
        const held: QueueRecord[] = []
        const acked: QueueRecord[] = []
        let added = 0
        for (const [step, count] of script) {
          if (step === 'add') await queue.add(range(added, (added += count)))
          else if (step === 'claim') held.push(...(await queue.claim(count)))
          else if (held.length) {
            const done = held.splice(0, count)
            acked.push(...done)
            await queue.ack(done)
          }
          expect(await queue.size()).toBe(added - acked.length - drops.length)
          expect(await queue.size()).toBeLessThanOrEqual(8)
        }
        const seen = [
          ...rids([...acked, ...held, ...(await queue.claim(99))]),
          ...drops.map((d) => d.split(' ')[1]),
        ]
        expect(seen.toSorted()).toEqual(rids(range(0, added)).toSorted())
        await close()
      })
      await fc.assert(property, { seed: 3, numRuns: 20 })
    })

    if (!durable) {
      it('reports what it still holds when it closes', async () => {
        const { queue, drops, close } = await open()
        await queue.add(range(0, 2))
        await queue.claim(1)
        await close()
        expect(drops.toSorted()).toEqual(['closed r0', 'closed r1'])
      })
      return
    }

    it('gives the next handle all that was not acknowledged, in order', async () => {
      const first = await open()
      await first.queue.add(range(0, 12))
      await first.queue.ack((await first.queue.claim(3)).slice(0, 1))
      await first.close()
      const { queue } = await open()
      expect(await queue.size()).toBe(11)
      expect(await queue.claim(99)).toMatchObject(range(1, 12))
      expect(first.drops).toEqual([])
    })

    it('shares a backlog among handles without giving a record to two', async () => {
      const first = await open()
      await first.queue.add(range(0, 40))
      await first.close()
      const workers = [await open(), await open(), await open()]
      const claims = await Promise.all([...workers, ...workers].map(({ queue }) => queue.claim(20)))
      expect(rids(claims.flat()).toSorted()).toEqual(rids(range(0, 40)).toSorted())
    })

    it('takes over the claims of a holder only once it has died', async () => {
      const kill = await (await fixture()).holdElsewhere!('shop:1', range(0, 3))
      const { queue } = await open()
      const claimed = [...(await queue.claim(9))]
      expect(claimed).toEqual([])
      await kill()
      await vi.waitFor(async () => expect(claimed.push(...(await queue.claim(9)))).toBe(3), 20_000)
      expect(rids(claimed)).toEqual(['r0', 'r1', 'r2'])
    })

    it('sets a damaged record aside, reports it once, and erases it on clear', async () => {
      const first = await open()
      await first.queue.add([record(0)])
      await first.close()
      const isKept = await (await fixture()).plantDamaged!('shop:1')
      const second = await open()
      await second.queue.add([record(1)])
      const claimed = [...(await second.queue.claim(2)), ...(await second.queue.claim(2))]
      expect(rids(claimed).toSorted()).toEqual(['r0', 'r1'])
      expect(second.drops).toEqual([expect.stringMatching(/^damaged /)])
      await second.queue.ack(claimed)
      await second.close()

      const { queue, drops } = await open()
      expect([await queue.claim(9), await queue.size(), drops, await isKept()]).toEqual([[], 0, [], true])
      await queue.clear()
      expect(await isKept()).toBe(false)
    })

    it('leaves a newer format untouched', async () => {
      const first = await open()
      await first.queue.size()
      await first.close()
      const isIntact = await (await fixture()).plantNewer!('shop:1')
      const { queue, drops } = await open('shop:1', { maxQueued: 2 })
      await queue.add(range(0, 3))
      expect(await queue.size()).toBe(2)
      expect(rids(await queue.claim(9))).toEqual(['r1', 'r2'])
      await queue.clear()
      expect(drops.toSorted()).toEqual(['overflow r0', 'purged r1', 'purged r2'])
      expect(await isIntact()).toBe(true)
    })
  })
}
