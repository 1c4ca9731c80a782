import { pipeline } from '@x/pipeline'
import { signals } from '@x/signals'
import { describe, expect, test } from 'vitest'
import { create, plugin } from '../test/setup'

/** Sends only when it is flushed, as a destination with a queue does. */
function batching() {
  const [queue, sent] = [[], []]
  return {
    name: 'batch',
    sent,
    track: ({ payload }) => void queue.push(payload.event),
    flush: () => void sent.push(...queue.splice(0)),
  }
}

const IN_FLUSH = plugin(`flush() { analytics.track('Made') }`)
const FOR_SIGNAL = `function processSignal({ type }) { if (type === 'userDefined') analytics.track('Made') }\n`
const answering = (event, answer, type) =>
  plugin(`track(e) { if (e.event === '${event}') analytics.track('${answer}') }`, type)

describe.each(['flush', 'close'])('%s sends', (method) => {
  async function sent(fallback, { wait = true, place = (self) => self } = {}) {
    const batch = batching()
    const arrange = (self) => [signals(), place(self), batch]
    const { analytics, errors, ready } = create({ fallback }, { arrange })
    if (wait) await ready
    analytics.plugins.signals.emit({})
    await analytics[method]()
    expect(errors).toEqual([])
    return [...batch.sent]
  }

  describe.each([
    ["the script's flush", IN_FLUSH],
    ['a signal just before', FOR_SIGNAL],
  ])('the event of %s', (_, script) => {
    test('when the script is running', async () => expect(await sent(script)).toEqual(['Made']))

    test('when the script is still loading', async () =>
      expect(await sent(script, { wait: false })).toEqual(['Made']))

    test('when live is a step of a pipeline', async () => {
      const place = (self) => pipeline({ to: ['batch'], plugins: [self] })
      expect(await sent(script, { place })).toEqual(['Made'])
    })

    test('and those that the script makes of it in turn', async () => {
      const chain = answering('Made', 'Second', 'enrichment') + answering('Second', 'Third', 'after')
      expect(await sent(script + chain)).toEqual(['Made', 'Second', 'Third'])
    })
  })
})

test('a flush sends the longest chain of events that the core allows', async () => {
  const batch = batching()
  const fallback = plugin(`flush() { if (!this.begun) analytics.track('0'); this.begun = true }
    track(e) { if (e.event < 12) analytics.track(String(+e.event + 1)) }`)
  const { analytics, errors } = create({ fallback }, { arrange: (self) => [self, batch] })
  await analytics.flush()
  expect(batch.sent).toEqual([...'012345678'])
  expect(errors).toMatchObject([{ message: 'A hook feeds itself' }])
})
