import { afterAll, expect, it, vi } from 'vitest'

// As in Jest with jsdom, which lacks globals that `pg` needs.
vi.mock('pg', () => {
  throw new Error('TextEncoder is not defined')
})

afterAll(() => vi.doUnmock('pg'))

it('loads where `pg` cannot, and fails only when it must connect', async () => {
  const { postgres } = await import('.')
  const destination = postgres({ url: 'postgres://127.0.0.1:1/events' })
  await expect(destination.methods.prepare()).rejects.toThrow(/^postgres: /)
})
