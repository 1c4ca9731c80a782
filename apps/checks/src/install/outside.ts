import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { findPackages, ROOT } from '../workspace'

/** Installs and builds take their time on a small machine with an empty cache. */
export const SLOW = 900_000

/** Without the checkout's tools and the settings of the script that runs the tests, as a user's shell is. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(package|lifecycle)|VITEST|NODE_(ENV|PATH))/.test(key),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  NO_COLOR: '1',
  TURBO_TELEMETRY_DISABLED: '1',
}

/** Resolves to the command's output, or rejects with all that it printed. */
export const run = (cwd: string, command: string, ...args: string[]): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26, timeout: SLOW }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })

/** An empty folder outside the checkout, removed after the tests of the file. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'x-install-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }), SLOW)
  return folder
}

/** Writes text as it is, and anything else as JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content))
  }
}

/** Packs the packages as they are built now, and returns the path of each tarball by its package's name. */
export async function packAll(folder: string): Promise<Record<string, string>> {
  await run(
    ROOT,
    'pnpm',
    '--filter=@x/*',
    '--config.ignore-scripts=true',
    'pack',
    `--pack-destination=${folder}`,
  )
  return Object.fromEntries(
    findPackages().map(({ manifest: { name, version } }) => [
      name,
      join(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`),
    ]),
  )
}

export const npmInstall = (project: string, ...specs: string[]): Promise<string> =>
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs)

/** Makes a repository of the working tree, so that changes that are not committed are tested too. */
export async function copyCheckout(folder: string): Promise<void> {
  const skipped = ['.git', '.turbo', 'node_modules']
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !skipped.includes(basename(path)) })
  const git = ['-c', 'user.name=checks', '-c', 'user.email=checks@example.com', '-c', 'commit.gpgsign=false']
  await run(folder, 'git', 'init', '--initial-branch=main')
  await run(folder, 'git', 'add', '.')
  await run(folder, 'git', ...git, 'commit', '--quiet', '--message=Copy the working tree')
}
