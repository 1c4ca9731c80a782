import { expect, test } from 'vitest'
import { plugin, setup } from '../test/setup'

test('keeps its id, options and dates, and loses what the script removed', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(`track(e) {
        delete e.context.device.advertisingId
        return { ...e, event: 'Renamed', messageId: 'other', properties: { ...e.properties, id: e.messageId } }
      }`),
  })
  const at = new Date(0)
  await analytics.track(
    'Paid',
    { list: [{ at }] },
    { own: 1, context: { device: { advertisingId: 'ad-1' } } },
  )
  expect(a[0]).toMatchObject({ event: 'Renamed', options: { own: 1 }, context: { device: {} } })
  expect(a[0].properties).toEqual({ list: [{ at }], id: a[0].meta.rid })
  expect(JSON.stringify(a[0])).not.toContain('ad-1')
})

test('keeps any text, and cannot pollute prototypes', async () => {
  const { analytics, a } = await setup({
    fallback: plugin(`track(e) { e.properties.own = JSON.parse('{"__proto__":{"polluted":1}}'); return e }`),
  })
  const text = 'é😀\u0000\ud800\u2028"\\'
  await analytics.track('Paid', { text })
  expect(a[0].properties.text).toBe(text)
  expect(a[0].properties.own.polluted ?? {}.polluted).toBeUndefined()
})

test.each([
  ['return false', /returned a boolean: return the event, or null/],
  ['return Promise.resolve(e)', /returned a promise/],
  ['return {}', /`event` is not a string/],
  ['e.properties = []', /`properties` is not an object/],
  ['e.properties.self = e', /circular/],
  ['throw "text"', /it threw "text"/],
])('fails clearly after `%s`', async (code, message) => {
  const { analytics } = await setup({ fallback: plugin(`track(e) { ${code} }`) })
  expect((await analytics.track('Paid')).destinations.a.error.message).toMatch(message)
})
