import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { marking } from '../test/setup'

const app = `
  const analytics = Analytics({
    plugins: [live({ fallback: ${JSON.stringify(marking('1'))} }), { name: 'log', track: ({ payload }) => console.log(payload.properties.version) }],
  })
  analytics.track('Paid')`

// Neither program closes the instance, so each ends only if the idle worker lets it.
test.each([
  ['module', `import { Analytics } from '@x/core'; import { live } from '@x/live'; ${app}`],
  ['commonjs', `const { Analytics } = require('@x/core'); const { live } = require('@x/live'); ${app}`],
])('the built package runs a script from a %s program, which then ends by itself', async (type, code) => {
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  const output = await promisify(execFile)(process.execPath, [`--input-type=${type}`, '-e', code], {
    cwd,
    timeout: 20_000,
  })
  expect(output).toEqual({ stdout: '1\n', stderr: '' })
})
