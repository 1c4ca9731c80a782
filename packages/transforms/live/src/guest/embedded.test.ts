import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

// Kept as text, the code is out of reach of an app's bundler, and the package runs from source without a build.
test('embedded.ts is this folder, bundled (run this test with -u to write it)', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('main.ts', import.meta.url))],
    bundle: true,
    // Shortened names would change with each edit of a type.
    minifyWhitespace: true,
    target: 'es2022',
    globalName: 'guest',
    write: false,
  })
  const source = `(() => {${outputFiles[0].text.trim()}return guest.install})()`
  await expect(
    `// Generated from main.ts by embedded.test.ts.\n// prettier-ignore\nexport const guestSource: string = ${JSON.stringify(source)}\n`,
  ).toMatchFileSnapshot('embedded.ts')
})
