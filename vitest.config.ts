import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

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

/**
 * A process serves files of one environment only, so those that need a page go together, and last, since they are
 * short. `--sequence.seed=<number>` shuffles the files of each environment.
 */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const { seed } = this.ctx.config.sequence
    const lot = ({ moduleId }: TestSpecification): string =>
      createHash('sha1').update(`${seed} ${moduleId}`).digest('hex')
    const sorted = await super.sort(files)
    if (seed !== undefined) sorted.sort((a, b) => lot(a).localeCompare(lot(b)))
    const pages = sorted.filter(({ moduleId }) =>
      readFileSync(moduleId, 'utf8').includes('@vitest-environment happy-dom'),
    )
    return [...sorted.filter((file) => !pages.includes(file)), ...pages]
  }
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
    sequence: { sequencer: ByEnvironment },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: files('test'),
          exclude: [...generated, ...suites.flatMap((suite) => files(`${suite}.test`))],
          testTimeout: 30_000,
          isolate: false,
          setupFiles: [fromRoot('test/isolate.ts')],
          // Optimising the WebAssembly of QuickJS and Postgres takes longer than their tests do.
          execArgv: ['--liftoff-only'],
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
