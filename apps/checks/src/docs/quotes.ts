// Code blocks that quote a file, as in ```ts file=../apps/examples/react/src/analytics.ts
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parsePage, type Block } from './markdown'

const readText = (file: string): string => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

const quotesIn = (page: string): Block[] => parsePage(readText(page)).blocks.filter(({ source }) => source)

/** The text of the file that the block quotes, if there is such a file. */
function readSource(page: string, { source }: Block): string | undefined {
  const file = resolve(dirname(page), source!)
  return existsSync(file) ? readText(file) : undefined
}

/** Finds the blocks that differ from the files that they quote. */
export const checkQuotes = (pages: string[]): string[] =>
  pages.flatMap((page) =>
    quotesIn(page).flatMap((block) => {
      const text = readSource(page, block)
      if (text === block.text) return []
      const fault = text === undefined ? 'is no file' : 'differs from this block. Run check:docs --update'
      return `${page}:${block.line - 1}: ${block.source} ${fault}`
    }),
  )

/** Copies each quoted file into its block. */
export function updateQuotes(page: string): void {
  const before = readText(page)
  const lines = before.split('\n')
  // From the last, so that the line numbers of the others stay true.
  for (const block of quotesIn(page).toReversed()) {
    const text = readSource(page, block) ?? block.text
    lines.splice(block.line - 1, block.text.split('\n').length - 1, ...text.split('\n').slice(0, -1))
  }
  if (lines.join('\n') !== before) writeFileSync(page, lines.join('\n'))
}
