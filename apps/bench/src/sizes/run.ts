// `pnpm sizes`: minified, gzipped browser bundles of the built packages. It fails if one has outgrown its limit.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { ours, peers, type Bundle } from './bundles'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The bytes that a page loads at start: the entry and its static imports, without lazy chunks. */
async function weigh(contents: string): Promise<number> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: here('.') },
    tsconfig: here('../../../../tsconfig.base.json'),
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'out',
    metafile: true,
    write: false,
  })
  const atStart = new Set(['out/stdin.js'])
  for (const file of atStart) {
    for (const { path, kind } of metafile.outputs[file]!.imports)
      if (kind === 'import-statement') atStart.add(path)
  }
  const texts = [...atStart].map((file) => outputFiles.find(({ path }) => path.endsWith(file))!.text)
  return gzipSync(texts.join(''), { level: 9 }).length
}

const bytes = (count: number): string => `${count.toLocaleString('en')} B`

function verdict(size: number, { ceiling }: Bundle): string {
  if (!ceiling) return ''
  if (size <= ceiling) return `within its ceiling of ${bytes(ceiling)}`
  process.exitCode = 1
  return `FAILS: over its ceiling of ${bytes(ceiling)} by ${bytes(size - ceiling)}`
}

export async function run(): Promise<void> {
  for (const bundle of [...ours, ...peers]) {
    const size = (await weigh(bundle.entry)) - (bundle.beside ? await weigh(bundle.beside) : 0)
    console.log(`  ${bundle.title.padEnd(38)}${bytes(size).padStart(9)}   ${verdict(size, bundle)}`)
  }
}
