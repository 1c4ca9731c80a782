import Analytics from '@x/core'
import { checkPlugin } from '@x/testing'
import { expect, test } from 'vitest'
import { destination, marking, step } from '../test/setup'
import { live } from '.'

test('conforms', () => checkPlugin(() => live({ fallback: marking('1') }), { timeout: 5000 }))

test('can be used twice', async () => {
  const a = destination('a')
  const analytics = Analytics({
    plugins: [live({ fallback: step('one') }), live({ name: 'other', fallback: step('two', 'before') }), a],
  })
  analytics.track('Paid', { steps: [] })
  await analytics.close()
  expect(a.events[0].properties.steps).toEqual(['two', 'one'])
})

test.each([
  [{ url: 1 }, /live: "url" must be/],
  [{ fallback: () => {} }, /"fallback" must be JavaScript source/],
  [{ integrity: 'abc' }, /"integrity" must be "sha256-<base64>"/],
  [{ timeLimit: 0 }, /"timeLimit" must be milliseconds/],
  [{ memoryLimit: 64 }, /"memoryLimit" must be bytes/],
  [{ cache: true }, /"cache" must be false, or/],
  [{ fallbak: '' }, /"fallbak" must be one of .*Did you mean "fallback"/],
  ['/script.js', /pass an object/],
])('refuses the options %o', (options, message) => {
  expect(() => live(options)).toThrow(message)
})
