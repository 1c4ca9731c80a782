import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import * as api from '.'

const { Signals, RawSignal, SignalType } = api

function filled(types, size) {
  const signals = new Signals(size)
  const made = types.map((type, n) => new RawSignal(type, { n }))
  for (const signal of made) signals.add(signal)
  return { signals, made }
}

test('a search gives exactly the buffered signals before the given one, nearest first, also from a copy', () => {
  const type = fc.constantFrom('network', 'interaction')
  fc.assert(
    fc.property(
      fc.array(type, { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 1, max: 20 }),
      fc.nat(),
      type,
      (types, size, pick, wanted) => {
        const { signals, made } = filled(types, size)
        const from = made[pick % made.length]
        const expected = made
          .slice(-size)
          .filter((s) => s.data.n < from.data.n && s.type === wanted)
          .reverse()
        expect(signals.filter(from, wanted)).toEqual(expected)
        expect(signals.filter({ ...from }, wanted)).toEqual(expected)
        expect(signals.find(from, wanted)).toBe(expected[0])
      },
    ),
    { seed: 1 },
  )
})

test('the buffer keeps the latest 1,000 and goes on counting', () => {
  const { signals } = filled(Array(1005).fill('network'))
  expect(signals.signalBuffer).toHaveLength(1000)
  expect([signals.find().index, signals.filter().at(-1).index, signals.signalCounter]).toEqual([
    1004, 5, 1005,
  ])
})

test('findAndApply calls its function with the match, and not at all without one', () => {
  const { signals, made } = filled(['network', 'network', 'network'])
  expect(
    signals.findAndApply(
      made[2],
      'network',
      (s) => s.data.n === 0,
      (s) => s.index + 10,
    ),
  ).toBe(10)
  const apply = vi.fn()
  signals.findAndApply(made[0], null, null, apply)
  expect(apply).not.toHaveBeenCalled()
})

test.each([
  [
    new api.NavigationSignal(api.NavigationAction.Entering, 'Cart'),
    SignalType.Navigation,
    { action: 'entering', screen: 'Cart' },
  ],
  [
    new api.InteractionSignal('button', 'Buy', { n: 1 }),
    SignalType.Interaction,
    { component: 'button', info: 'Buy', data: { n: 1 } },
  ],
  [
    new api.NetworkSignal(api.NetworkAction.Response, '/p', { n: 1 }),
    SignalType.Network,
    { action: 'response', url: '/p', data: { n: 1 } },
  ],
  [
    new api.LocalDataSignal(api.LocalDataAction.Saved, 'cart', [1]),
    SignalType.LocalData,
    { action: 'saved', identifier: 'cart', data: [1] },
  ],
  [
    new api.InstrumentationSignal({ type: api.EventType.Track }),
    SignalType.Instrumentation,
    { type: 'track', rawEvent: { type: 'track' } },
  ],
])('a signal class gives its documented data (%#)', (signal, type, data) => {
  expect(signal).toMatchObject({ type, data })
})
