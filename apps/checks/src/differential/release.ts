// Builds the core of a release from the repository's history, with that release's own build settings.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../workspace'

/** Returns the path of the built entry. It is kept under `node_modules`, where the build finds its tools. */
export function buildRelease(commit: string): string {
  const folder = join(ROOT, 'node_modules/.cache/releases', commit)
  const core = join(folder, 'packages/core')
  const entry = join(core, 'dist/index.js')
  if (existsSync(entry)) return entry
  mkdirSync(folder, { recursive: true })
  const files = ['packages/core', 'tsup.config.ts', 'tsconfig.base.json']
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit, ...files], { cwd: ROOT })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder })
  execFileSync(process.execPath, [join(ROOT, 'node_modules/tsup/dist/cli-default.js'), '--no-dts'], {
    cwd: core,
  })
  return entry
}
