import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, it, onTestFinished } from 'vitest'
import { soon } from './visit'

const cwd = fileURLToPath(new URL('../../../demo/', import.meta.url))

it('serves the shop on loopback where no browser can be opened, and refuses a malformed upload', async () => {
  const [command, ...args] = JSON.parse(readFileSync(`${cwd}package.json`, 'utf8')).scripts.start.split(' ')
  const PATH = `${cwd}node_modules/.bin${delimiter}${process.env.PATH}`
  const demo = spawn(command, [...args, '--port', '0'], {
    cwd,
    env: { ...process.env, PATH, BROWSER: 'no-such-browser', NO_COLOR: '1' },
  })
  onTestFinished(async () => void (demo.kill() && (await once(demo, 'exit'))))
  let output = ''
  for (const stream of [demo.stdout, demo.stderr]) stream.on('data', (chunk) => (output += chunk))

  await soon(() => output).toMatch(/http:\/\/127\.0\.0\.1:\d+\//)
  await soon(() => output).toContain('no-such-browser')
  const [url] = output.match(/http:\/\/127\.0\.0\.1:\d+\//)
  for (const body of ['{', '{"batch":[1]}']) {
    expect((await fetch(`${url}vendors/webhook`, { method: 'POST', body })).status).toBe(400)
  }
  expect(await (await fetch(url)).text()).toContain('Slow Pour')
})
