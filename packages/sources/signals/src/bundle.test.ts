import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const bundled = (names) =>
  buildSync({
    stdin: {
      contents: `export { ${names} } from './index'`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['@x/*'],
  }).outputFiles[0].text

const MARKS = {
  interactionSource: 'composedPath',
  navigationSource: 'pushState',
  networkSource: 'XMLHttpRequest',
  localDataSource: 'removeItem',
  instrumentationSource: 'messageId',
}

test.each(Object.keys(MARKS))('a bundle with only %s has no code of the other sources', (source) => {
  const code = bundled(`bareSignals, ${source}`)
  expect(Object.keys(MARKS).filter((other) => code.includes(MARKS[other]))).toEqual([source])
})
