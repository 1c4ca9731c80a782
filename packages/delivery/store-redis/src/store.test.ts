import { expect, it, onTestFinished, vi } from 'vitest'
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
  { replicas: true, url },
])('refuses %o at creation', (options) => {
  expect(() => redisStore(options)).toThrow(`store-redis: "${Object.keys(options)[0]}" must be`)
})

it('does not repeat the password of a malformed URL', () => {
  expect(() => redisStore({ url: 'http://user:hunter2@host' })).toThrow(/^(?!.*hunter2).*"url"/)
})

it.each([
  [{ url, prefx: 'a' }, 'Did you mean "prefix"?'],
  [{ url, tls: {} }, 'must start with rediss://'],
])('warns of what it cannot use in %o', (options, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  redisStore(options)
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]])
})
