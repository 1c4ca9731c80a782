import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findPackages, findProjects, ROOT } from '../workspace'
import { checkExamples } from './examples'
import { checkLinks } from './links'
import { checkQuotes, updateQuotes } from './quotes'

const readme = (folder: string): string => join(folder, 'README.md')

const required = [ROOT, ...findPackages().map(({ folder }) => folder)].map(readme)
const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(ROOT, 'docs', name))
const pages = [...required, ...docs, ...findProjects(join(ROOT, 'apps')).map(readme)].filter(existsSync)

if (process.argv.includes('--update')) pages.forEach(updateQuotes)

const examples = checkExamples(pages)
const faults = [
  ...required.filter((file) => !existsSync(file)).map((file) => `${file} is missing`),
  ...checkLinks(pages),
  ...checkQuotes(pages),
  ...examples.faults,
]

for (const fault of faults) console.error(fault.replaceAll(ROOT, ''))
console.log(`${pages.length} pages, ${examples.count} examples, ${faults.length} faults`)
if (faults.length) process.exitCode = 1
