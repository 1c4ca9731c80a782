import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, it } from 'vitest'

const PRELUDE = `
  import Analytics from '@x/core'
  import { node } from '@x/node'
  const start = (delay = 20, options) => {
    const queue = []
    const sink = {
      name: 'sink',
      track: ({ payload }) => void queue.push(payload.event),
      async flush() {
        await new Promise((resolve) => delay < Infinity && setTimeout(resolve, delay).unref())
        for (const event of queue.splice(0)) console.log(event)
      },
    }
    return Analytics({ plugins: [node(options), sink] })
  }
  const serveUntil = (signal) => (process.kill(process.pid, signal), setInterval(() => {}, 1000))
`

/** Runs a script on the built packages, and returns what it sent and how it ended. */
async function run(script) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', PRELUDE + script], {
    cwd: import.meta.dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 20_000,
    killSignal: 'SIGKILL',
  })
  const [output, [code, signal]] = await Promise.all([text(child.stdout), once(child, 'exit')])
  return [output.split('\n').filter(Boolean), signal ?? code]
}

it.each(['SIGTERM', 'SIGINT'])('sends on %s, then ends by that signal', async (signal) => {
  expect(await run(`start().track('a'); serveUntil('${signal}')`)).toEqual([['a'], signal])
})

it('sends when a script runs out of work, also what its own beforeExit listener tracks', async () => {
  const script = `
    const analytics = start()
    analytics.track('a')
    process.once('beforeExit', () => setTimeout(() => analytics.track('b'), 100))`
  expect(await run(script)).toEqual([['a', 'b'], 0])
})

it('leaves the ending to an app that handles the signal, and takes its last calls', async () => {
  const script = `
    process.once('SIGTERM', () => setTimeout(() => (analytics.track('b'), clearInterval(server)), 100))
    const analytics = start()
    analytics.track('a')
    const server = serveUntil('SIGTERM')`
  expect(await run(script)).toEqual([['a', 'b'], 0])
})

it('waits for the slowest of several instances', async () => {
  const script = `start(200).track('slow'); start().track('quick'); serveUntil('SIGTERM')`
  expect(await run(script)).toEqual([['quick', 'slow'], 'SIGTERM'])
})

it('still ends beside signal-exit, which waits for other listeners to go', async () => {
  const script = `
    import { onExit } from 'signal-exit'
    onExit(() => console.log('cleaned up'))
    start().track('a')
    serveUntil('SIGTERM')`
  expect(await run(script)).toEqual([['a', 'cleaned up'], 'SIGTERM'])
})

it('ends after flushTimeout when a destination hangs', async () => {
  const script = `
    const analytics = start(Infinity, { flushTimeout: 50 })
    analytics.on('error', ({ payload }) => console.log(payload.plugin, 'failed'))
    analytics.track('a')
    serveUntil('SIGTERM')`
  expect(await run(script)).toEqual([['sink failed'], 'SIGTERM'])
})
