// Projects outside the checkout that have the packages from their tarballs, as a user's app does.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { npmInstall } from '../../../checks/src/install/outside'
import { findPackages, ROOT } from '../../../checks/src/workspace'

const GENERATED = ['node_modules', 'dist', '.next', 'vendor']

/** Copies an app of `apps/examples` to `folder`. */
export function copyExample(name: string, folder: string): void {
  const filter = (path: string): boolean => !GENERATED.includes(basename(path))
  cpSync(join(ROOT, 'apps/examples', name), folder, { recursive: true, filter })
}

/** The packages that the code in `folder` imports, and the peers that those need. */
function packagesUsedIn(folder: string): string[] {
  const code = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.([jt]sx?|vue)$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
  const names = new Set(code.join('\n').match(/(?<=from ')@x\/[\w-]+/g))
  const manifests = new Map(findPackages().map(({ manifest }) => [manifest.name, manifest]))
  // A set's loop also visits what is added during it.
  for (const name of names)
    for (const peer of Object.keys(manifests.get(name)!.peerDependencies ?? {}))
      if (manifests.has(peer)) names.add(peer)
  return [...names]
}

/** Installs the project's own dependencies, and the tarballs of the packages that it uses and of `more`. */
export const install = (
  folder: string,
  tarballs: Record<string, string>,
  ...more: string[]
): Promise<string> =>
  npmInstall(folder, ...[...packagesUsedIn(folder), ...more].map((name) => tarballs[name]!))
