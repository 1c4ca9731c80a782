// tsup looks upward for its config, so this one builds every package, from that package's folder.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsup'

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object }

/** The export `.` is built from `src/index.ts`; `./server` from `src/server.ts` or `src/server/index.ts`. */
const entries = Object.keys(manifest.exports).flatMap((subpath): [string, string][] => {
  const name = subpath === '.' ? 'index' : subpath.slice(2)
  const source = [`src/${name}.ts`, `src/${name}/index.ts`].find((file) => existsSync(file))
  return source ? [[name, source]] : []
})

export default defineConfig({
  entry: Object.fromEntries(entries),
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)),
  // Declarations are most of a build's time, and the unit tests need none.
  dts: !process.env.SKIP_DECLARATIONS && { compilerOptions: { ignoreDeprecations: '6.0' } },
  // Deno and edge runtimes know Node's modules by their `node:` names only.
  removeNodeProtocol: false,
  sourcemap: true,
  clean: true,
})
