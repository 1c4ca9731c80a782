import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function bundle(name) {
  const stdin = {
    contents: `export { ${name} } from './index'`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  }
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    external: ['@x/core'],
    write: false,
  })
  return outputFiles[0].text
}

it('leaves composing and namespacing out of a bundle that uses only pipeline', async () => {
  expect(await bundle('composePlugins')).toContain('linksOf')
  expect(await bundle('pipeline')).not.toMatch(/linksOf|composePlugins|namespacePluginHooks/)
})
