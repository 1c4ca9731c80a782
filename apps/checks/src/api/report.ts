import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { ROOT, type Package } from '../workspace'

const printer = ts.createPrinter({ removeComments: true })

interface Declarations {
  exports: string[]
  statements: string[]
  /** The files of the same package that it draws on. */
  chunks: string[]
}

/** The build lists imported names in the order of their first use. */
const sortImported = (text: string): string =>
  text.replace(/(?<={ ).*(?= })/, (names) => names.split(', ').sort().join(', '))

function readDeclarations(file: string): Declarations {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
  const found: Declarations = { exports: [], statements: [], chunks: [] }
  for (const statement of source.statements) {
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, source)
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      found.statements.push(text)
      continue
    }
    const from = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text
    const own = from?.startsWith('.')
    if (own) found.chunks.push(join(dirname(file), from!.replace(/\.js$/, '.d.ts')))
    if (ts.isImportDeclaration(statement)) {
      if (!own && statement.importClause) found.statements.push(sortImported(text))
    } else if (statement.exportClause && ts.isNamedExports(statement.exportClause) && (own || !from)) {
      for (const { name, propertyName, isTypeOnly } of statement.exportClause.elements) {
        // The short names under which a chunk lends its declarations change from build to build.
        const local = propertyName && !own ? `${propertyName.text} as ` : ''
        found.exports.push(`${isTypeOnly ? 'type ' : ''}${local}${name.text}`)
      }
    } else found.statements.push(text)
  }
  return found
}

/** Imports first, then by name. The sort is stable, so overloads keep their order. */
function sortByName(statements: string[]): string[] {
  const key = (text: string): string =>
    text.startsWith('import ') ? '' : /^(?:declare |abstract )*\w+ ([^\s<(:]*)/.exec(text)![1]!
  return statements.toSorted((a, b) => key(a).localeCompare(key(b), 'en'))
}

/** A package's public types, with no comments and in a fixed order, so that only a change of API changes it. */
export async function apiReport({ folder, manifest, entries }: Package): Promise<string> {
  const section = (title: string, lines: string[]): string =>
    `## ${title}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`
  const files = entries.map(({ declarations }) => join(folder, declarations))
  const chunks = new Set<string>()
  const declared = files.map(readDeclarations)
  for (const chunk of declared.flatMap((found) => found.chunks)) chunks.add(chunk)
  const shared: string[] = []
  for (const chunk of chunks) {
    if (files.includes(chunk)) continue
    const { statements, chunks: used } = readDeclarations(chunk)
    for (const next of used) chunks.add(next)
    shared.push(...statements)
  }
  // The build leaves `type` off a name that an entry takes from a chunk.
  const sharedTypes = new Set(shared.map((text) => /^(?:interface|type) (\w+)/.exec(text)?.[1]))
  const sections = declared.map(({ exports, statements }, index) => {
    const names = exports.map((name) => (sharedTypes.has(name) ? `type ${name}` : name))
    return section(`\`${entries[index]!.specifier}\``, [
      `export { ${names.sort().join(', ')} }\n`,
      ...sortByName(statements),
    ])
  })
  if (shared.length) sections.push(section('Used by several entries', sortByName([...new Set(shared)])))

  const head = `# The public API of ${manifest.name}\n\nMade from the built declarations by \`pnpm check:api --update\`.\n`
  const options = await resolveConfig(join(ROOT, 'README.md'))
  return format([head, ...sections].join('\n'), { ...options, parser: 'markdown' })
}
