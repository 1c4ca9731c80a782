import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { checkExamples } from './examples'
import { checkLinks } from './links'
import { checkQuotes, updateQuotes } from './quotes'

const folder = mkdtempSync(join(tmpdir(), 'docs-'))
afterAll(() => rmSync(folder, { recursive: true }))

function page(name, ...lines) {
  writeFileSync(join(folder, name), lines.join('\n'))
  return join(folder, name)
}

it('checks each example on its own against the packages, and gives the line of a fault', () => {
  const file = page(
    'examples.md',
    ...['```ts', "import Analytics from '@x/core'", 'const analytics = Analytics()', '```'],
    ...['```sh', 'not TypeScript at all', '```'],
    ...['```ts', "analytics.track('Paid')", '```'],
    ...['  ```ts', "  import { Analytics } from '@x/core'", "  Analytics({ plugins: 'none' })", '  ```'],
  )
  expect(checkExamples([file])).toEqual({
    count: 3,
    faults: [
      `${file}:9: Cannot find name 'analytics'.`,
      expect.stringContaining(`${file}:13: Type 'string'`),
    ],
  })
}, 120_000)

it('finds links to a missing file or heading, and skips code and other sites', () => {
  page('other.md', '# The `track` call', '## Limits', '## Limits')
  const file = page(
    'links.md',
    '# Top',
    '[a](other.md#the-track-call) [b](other.md#limits-1) [c](#top) [d](https://example.com/x.md) `[e](code.md)`',
    '[f](gone.md) [g](other.md#gone)',
    '<img src="gone.png">',
    ...['```js', 'list[0](gone)', '```'],
  )
  expect(checkLinks([file])).toEqual([
    `${file}:3: gone.md leads to no file`,
    `${file}:3: other.md#gone leads to no heading`,
    `${file}:4: gone.png leads to no file`,
  ])
})

it('finds a block that differs from the file that it quotes, and brings it up to date', () => {
  page('app.ts', 'const a = 1', 'const b = 2', '')
  const file = page(
    'quotes.md',
    ...['```ts file=app.ts', 'const a = 0', '```'],
    ...['```ts file=gone.ts', 'const c = 3', '```'],
    ...['```ts file=app.ts', '```'],
  )
  expect(checkQuotes([file])).toEqual([
    expect.stringContaining(`${file}:1: app.ts differs`),
    `${file}:4: gone.ts is no file`,
    expect.stringContaining(`${file}:7: app.ts differs`),
  ])
  updateQuotes(file)
  expect(checkQuotes([file])).toEqual([`${file}:5: gone.ts is no file`])
})
