import Analytics from '@x/core'
import { webhook } from '@x/webhook'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createLog, createMask, logProblems } from './log'

function record(variables = {}) {
  const lines = []
  return { lines, log: createLog(createMask(variables), (line) => lines.push(JSON.parse(line))) }
}

it("hides the environment's keys and passwords", () => {
  const { lines, log } = record({ AMPLITUDE_KEY: 'key-123', DATABASE_URL: 'postgres://me:hunter2@db/events' })
  log('error', 'key-123 and hunter2 at db')
  expect(lines[0].message).toBe('*** and *** at db')
})

it('writes an entry that repeats once, and later its count', () => {
  vi.useFakeTimers()
  onTestFinished(vi.useRealTimers)
  const { lines, log } = record()
  for (let count = 0; count < 100; count++) log('error', 'again')
  vi.runAllTimers()
  expect(lines.map(({ repeats }) => repeats)).toEqual([undefined, 99])
})

it("names a failing step and a refusal, without the event's content that both quote", async () => {
  const step = {
    name: 'step',
    pageStart({ payload }) {
      throw new RangeError(`cannot use\n  at ${payload.properties.email}:1:1`)
    },
  }
  const fetch = async (_, { body }) => new Response(body, { status: 400 })
  const analytics = Analytics({ plugins: [step, webhook({ url: 'https://crm.example', fetch })] })
  const { lines, log } = record()
  logProblems(analytics, log)
  await analytics.page({ email: 'ann@example.com' })
  await analytics.track('ann@example.com')
  await analytics.close()
  expect(JSON.stringify(lines)).not.toContain('ann@')
  expect(lines.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^step: RangeError in pageStart at .*log\.test\.ts/),
      'webhook: events are lost: refused',
    ]),
  )
})
