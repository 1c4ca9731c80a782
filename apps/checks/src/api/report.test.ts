import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { apiReport } from './report'

function report({
  chunk = 'types-a1',
  options = 'url: string',
  comment = '',
  exports = 'send',
  flip = false,
}) {
  const folder = mkdtempSync(join(tmpdir(), 'api-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'dist'))
  const declarations = [`${comment} declare function send(options: Options): Id`, 'type Id = string']
  const index = [
    `import { O as Options } from './${chunk}.js'`,
    ...(flip ? declarations.reverse() : declarations),
    `export { ${exports} }`,
  ]
  writeFileSync(join(folder, 'dist/index.d.ts'), index.join('\n'))
  writeFileSync(
    join(folder, `dist/${chunk}.d.ts`),
    `interface Options { ${options} }\nexport { Options as O }`,
  )
  return apiReport({
    folder,
    manifest: { name: '@x/a' },
    entries: [{ specifier: '@x/a', declarations: 'dist/index.d.ts' }],
  })
}

it('stays the same when comments, order and the names of chunks change', async () => {
  expect(await report({ chunk: 'types-b2', comment: '/** Sends. */', flip: true })).toBe(await report({}))
})

it('shows a change to a type that is not exported itself', async () => {
  expect(await report({})).toContain('url: string')
  expect(await report({ options: 'url?: string' })).toContain('url?: string')
})

it('shows a change to the exports', async () => {
  expect(await report({ exports: 'send as default, type Id' })).toContain(
    'export { send as default, type Id }',
  )
})
