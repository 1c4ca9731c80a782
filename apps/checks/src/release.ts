// The release that today's code is compared with, from the repository's history.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './workspace'

/** Returns a folder with the packages' source at `commit`. It is under `node_modules`, where a build finds its tools. */
export function extractRelease(commit: string): string {
  const folder = join(ROOT, 'node_modules/.cache/release', commit)
  if (existsSync(join(folder, 'tsup.config.ts'))) return folder
  mkdirSync(folder, { recursive: true })
  const files = ['packages', 'tsconfig.json', 'tsconfig.base.json', 'tsup.config.ts']
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit, ...files], { cwd: ROOT })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder })
  return folder
}

/** Builds that commit's core with its own build settings, and returns the path of the entry. */
export function buildReleasedCore(commit: string): string {
  const core = join(extractRelease(commit), 'packages/core')
  const entry = join(core, 'dist/index.js')
  const tsup = join(ROOT, 'node_modules/tsup/dist/cli-default.js')
  if (!existsSync(entry)) execFileSync(process.execPath, [tsup, '--no-dts'], { cwd: core })
  return entry
}
