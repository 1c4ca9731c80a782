import { expect, test } from 'vitest'
import { destination, plugin, setup } from '../test/setup'

test('a timestamp may be text, a Date or a number, and any other is reported and leaves the time alone', async () => {
  const { analytics, a, errors } = await setup({
    fallback: plugin(
      `track(e) { e.timestamp = [new Date(1e12), 1e12, '2001-09-09T01:46:40Z', 'soon', 1e16][e.properties.n] }`,
    ),
  })
  for (let n = 0; n < 5; n++)
    await analytics.replay({ type: 'track', event: 'E', userId: 'u', properties: { n }, meta: { ts: 2e12 } })
  expect(a.map(({ meta }) => meta.ts)).toEqual([1e12, 1e12, 1e12, 2e12, 2e12])
  expect(errors.map(({ message }) => message)).toEqual(
    [1, 2].map(() => expect.stringContaining('`timestamp`')),
  )
})

test('a script may name a destination as Segment does, with parentheses', async () => {
  const amplitude = destination('amplitude-actions')
  const { analytics, errors } = await setup(
    { fallback: plugin('track(e) { e.properties.ran = true }', 'enrichment', 'Amplitude (Actions)') },
    { arrange: (self) => [self, amplitude] },
  )
  await analytics.track('Go')
  expect([amplitude.events[0].properties, errors]).toEqual([{ ran: true }, []])
})

test("a script's plugin for Customer.io runs for `customer-io`, and not for `customer`", async () => {
  const others = [destination('customer-io'), destination('customer')]
  const { analytics } = await setup(
    { fallback: plugin('track(e) { e.properties.ran = true }', 'enrichment', 'Customer.io') },
    { arrange: (self) => [self, ...others] },
  )
  await analytics.track('Go')
  expect(others.map(({ events }) => events[0].properties)).toEqual([{ ran: true }, {}])
})

test('a name matches whether the script or the app has no-break spaces in it, and keeps its spelling', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(`track(e) {
      e.properties.rule = ['Cart\xa0Viewed', "Order Completed", 'Signed Up', 'Signed\xa0Up'].indexOf(e.event)
      e.properties.price = '5\xa0€'
    }`),
  })
  const names = ['Cart Viewed', 'Order\xa0Completed', 'Signed Up', 'Signed\xa0Up']
  for (const name of names) await analytics.track(name)
  expect(a).toMatchObject(names.map((event, rule) => ({ event, properties: { rule, price: '5\xa0€' } })))
})
