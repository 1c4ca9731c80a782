import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const { paths } = (
  JSON.parse(readFileSync(fromRoot('tsconfig.json'), 'utf8')) as {
    compilerOptions: { paths: Record<string, string[]> }
  }
).compilerOptions

/** Resolves `@x/…` to source by the paths in tsconfig.json, also for the tests, which that file excludes. */
const sources: Plugin = {
  name: 'workspace-sources',
  enforce: 'pre',
  resolveId: (id) =>
    Object.entries(paths)
      .filter(([pattern]) => id.startsWith(pattern.slice(0, -1)))
      .flatMap(([pattern, targets]) => targets.map((to) => to.replace('*', id.slice(pattern.length - 1))))
      .flatMap((base) => [fromRoot(`${base}.ts`), fromRoot(`${base}/index.ts`)])
      .find((file) => existsSync(file)),
}

/** Tests in `<name>.<suite>.test.ts` need more than Node, so each suite has a command of its own. */
const suites = ['browser', 'engines', 'redis', 'postgres', 'install', 'apps']
const files = (suffix: string): string[] => [`{packages,apps}/**/*.${suffix}.ts`]
const generated = ['**/node_modules/**', '**/dist/**', '**/templates/**']

export default defineConfig({
  plugins: [sources],
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: files('test'),
          exclude: [...generated, ...suites.flatMap((suite) => files(`${suite}.test`))],
          testTimeout: 30_000,
        },
      },
      ...suites.map((name) => ({
        extends: true as const,
        test: {
          name,
          include: files(`${name}.test`),
          exclude: generated,
          fileParallelism: false,
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      })),
    ],
  },
})
