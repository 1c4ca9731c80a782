import { expect, it } from 'vitest'
import { redisStore } from './index'

const url = 'redis://127.0.0.1:1'

it.each([
  { url: undefined },
  { url: 'localhost:6379' },
  { url: 'redis://' },
  { url: 'redis://host/events' },
  { prefix: '', url },
  { lease: 30, url },
  { timeout: '3s', url },
])('refuses %o at creation', (options) => {
  expect(() => redisStore(options)).toThrow(`store-redis: "${Object.keys(options)[0]}" must be`)
})

it('does not repeat the password of a malformed URL', () => {
  expect(() => redisStore({ url: 'http://user:hunter2@host' })).toThrow(/^(?!.*hunter2).*"url"/)
})
