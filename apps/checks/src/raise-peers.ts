// Runs after `changeset version`. A package that is being released was tested with today's peers only, and may import
// what their earlier versions lack. So today's versions become the lower ends of its peer ranges.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findPackages } from './workspace'

const packages = findPackages()
const versions = new Map(packages.map(({ manifest }) => [manifest.name, manifest.version]))

/** Whether `changeset version` has just rewritten this package's manifest. */
const isBeingReleased = (folder: string): boolean =>
  execFileSync('git', ['status', '--porcelain', 'package.json'], { cwd: folder }).length > 0

for (const { folder, manifest } of packages) {
  const peers = manifest.peerDependencies
  if (!peers || !isBeingReleased(folder)) continue
  for (const [name, range] of Object.entries(peers)) {
    if (versions.has(name)) peers[name] = range.replace(/>=\S+/, `>=${versions.get(name)}`)
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}
