import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { expect, it } from 'vitest'
import { npmInstall, packAll, run, SLOW, temporaryFolder, writeFiles } from './outside'

const folder = temporaryFolder()

const APP = `
import { Analytics } from '@x/core'
import { pipeline } from '@x/pipeline'
import { addLabel } from 'analytics-plugin-add-label'
import { acme } from 'analytics-plugin-acme'

const labels = {}
const fetch = async (url, { body }) => {
  labels[url] = JSON.parse(body).context?.label ?? null
  return new Response()
}
const analytics = Analytics({
  plugins: [
    pipeline({ to: ['acme'], plugins: [addLabel({ label: 'beta' })] }),
    acme({ url: '/inside', fetch }),
    acme({ name: 'other', url: '/outside', fetch }),
  ],
})
analytics.track('Signed Up')
await analytics.close()
console.log(JSON.stringify(labels))
`

it(
  'makes a transform and a destination that install, pass their tests, pack, and work in a pipeline',
  async () => {
    const tarballs = await packAll(join(folder, 'tarballs'))
    writeFiles(folder, { 'tool/package.json': { private: true } })
    await npmInstall(join(folder, 'tool'), tarballs['@x/create-plugin'])

    const packed = []
    for (const [name, template, manager] of [
      ['add-label', 'transform', 'npm'],
      ['acme', 'destination', 'pnpm'],
    ]) {
      await run(folder, join(folder, 'tool/node_modules/.bin/create-plugin'), name, '--template', template)
      const project = join(folder, `analytics-plugin-${name}`)
      await (manager === 'npm' ? npmInstall(project) : run(project, 'pnpm', 'install'))
      expect(await run(project, manager, 'test')).toMatch(/Tests +3 passed/)
      await run(project, manager, 'pack')
      packed.push(join(project, `analytics-plugin-${name}-0.1.0.tgz`))
      const tarball = new Uint8Array(readFileSync(packed.at(-1))).buffer
      expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([])
    }

    const app = join(folder, 'app')
    writeFiles(app, { 'package.json': { private: true }, 'main.mjs': APP })
    await npmInstall(app, tarballs['@x/core'], tarballs['@x/pipeline'], ...packed)
    expect(JSON.parse(await run(app, 'node', 'main.mjs'))).toEqual({ '/inside': 'beta', '/outside': null })
  },
  SLOW,
)
