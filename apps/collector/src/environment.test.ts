import { expect, it } from 'vitest'
import { readEnvironment } from './environment'

it('keeps everything on this machine when nothing is set', () => {
  expect(readEnvironment({})).toMatchObject({
    listen: { host: '127.0.0.1', port: 8080 },
    admin: { host: '127.0.0.1', port: 9080 },
    sources: [{ writeKey: 'dev' }],
    proxy: undefined,
  })
})

it('keeps the metrics private when the collector is public, and lets no page use the trusted key', () => {
  const SERVER_KEY = 's'.repeat(16)
  const ORIGINS = 'https://a.example, https://b.example'
  expect(
    readEnvironment({ HOST: '0.0.0.0', WRITE_KEY: 'web', SERVER_KEY, ORIGINS, PROXY: 'any' }),
  ).toMatchObject({
    admin: { host: '127.0.0.1' },
    proxy: { from: 'any' },
    sources: [
      { writeKey: 'web', origins: ['https://a.example', 'https://b.example'] },
      { writeKey: SERVER_KEY, trusted: true, origins: [] },
    ],
  })
})

it.each([
  [{ PORT: '80a' }, 'PORT must be a whole number'],
  [{ MAX_QUEUED: '0' }, 'MAX_QUEUED'],
  [{ DATABASE_URL: '' }, 'DATABASE_URL is empty'],
  [{ DATABASE_URL: 'mysql://db' }, 'must start with postgres://'],
  [{ REDIS_URL: 'redis://queue' }, 'REDIS_URL needs DATABASE_URL'],
  [{ HOST: '0.0.0.0' }, 'WRITE_KEY must be set'],
  [{ SERVER_KEY: 'short' }, 'SERVER_KEY'],
])('refuses %o with the reason', (variables, reason) => {
  expect(() => readEnvironment(variables)).toThrow(reason)
})
