import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

export interface Manifest {
  name: string
  version: string
  private?: boolean
  exports?: Record<string, { types?: string; import?: string }>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
  devDependencies?: Record<string, string>
}

export interface Package {
  folder: string
  manifest: Manifest
  /** What a user can import, each with the path of its declarations in the package. */
  entries: { specifier: string; declarations: string; typesOnly: boolean }[]
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest

/** The folders at or under `folder` that hold a package. */
export function findProjects(folder: string): string[] {
  if (existsSync(join(folder, 'package.json'))) return [folder]
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap((entry) => findProjects(join(folder, entry.name)))
}

/** Each package that is published. */
export const findPackages = (root: string = ROOT): Package[] =>
  findProjects(join(root, 'packages'))
    .map((folder) => {
      const manifest = readManifest(folder)
      const entries = Object.entries(manifest.exports ?? {})
        .filter(([subpath]) => !/\.\w+$/.test(subpath))
        .map(([subpath, { types, import: code }]) => ({
          specifier: manifest.name + subpath.slice(1),
          declarations: types ?? code!.replace(/\.js$/, '.d.ts'),
          typesOnly: !code,
        }))
      return { folder, manifest, entries }
    })
    .filter(({ manifest }) => !manifest.private)
