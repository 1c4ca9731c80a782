import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { findPackages } from '../workspace'
import { MAIN_PACKAGES, MAIN_RESULT, mainJob } from './main-job'
import { copyCheckout, run, SLOW, temporaryFolder, writeFiles } from './outside'

const repository = temporaryFolder()
const project = temporaryFolder()

it(
  'installs the core, the pipeline and a plugin from a git URL, and runs the main job',
  async () => {
    await copyCheckout(repository)
    const url = `git+${pathToFileURL(repository)}`
    const args = findPackages(repository)
      .filter(({ manifest }) => MAIN_PACKAGES.includes(manifest.name))
      .flatMap(({ folder, manifest }) => [
        `--allow-build=${manifest.name}@${url}`,
        `${url}#main&path:${folder.slice(join(repository, '/').length)}`,
      ])
    writeFiles(project, { 'package.json': { private: true }, 'main.mjs': mainJob('esm') })
    await run(project, 'pnpm', 'add', ...args)
    expect(await run(project, 'node', 'main.mjs')).toBe(`${MAIN_RESULT}\n`)
  },
  SLOW,
)
