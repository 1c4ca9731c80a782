import { fileURLToPath } from 'node:url'
import { build, type BuildOptions } from 'esbuild'

/** Bundles a page's script. `@x/…` comes from source; other imports are resolved from `resolveDir`. */
export async function bundle(
  contents: string,
  resolveDir: string = fileURLToPath(new URL('.', import.meta.url)),
  options: BuildOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: 'ts' },
    tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    ...options,
    write: false,
  })
  return outputFiles[0]!.text
}
