import { expect, it } from 'vitest'
import { destinationKey } from './index'

it.each([
  ['Google Analytics', 'google-analytics'],
  ['Segment.io', 'segment'],
  ['ｗｅｂｈｏｏｋ', 'webhook'],
  ['Cafe\u0301', 'caf\u00e9'],
  ['Amplitude (Actions)', 'amplitude_actions'],
])('takes %s and %s for one destination', (theirs, ours) => {
  expect(destinationKey(theirs)).toBe(destinationKey(ours))
})

it('keeps other names apart, in any script', () => {
  const names = ['webhook', 'webhook-2', 'Webhooks', '分析', '広告']
  expect(new Set(names.map(destinationKey)).size).toBe(names.length)
})
