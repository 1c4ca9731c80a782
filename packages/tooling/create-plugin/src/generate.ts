import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deriveNames } from './names'

export const TEMPLATES = ['transform', 'destination']

const ownFolder = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** A template's files by their path in a project. A leading `_` keeps npm and pnpm from acting on a template's file. */
function readTemplate(template: string): [path: string, text: string][] {
  return ['common', template].flatMap((part) => {
    const folder = ownFolder(`templates/${part}`)
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path): [string, string] => [path.replace(/^_/, ''), readFileSync(join(folder, path), 'utf8')])
  })
}

function identifiers(files: [path: string, text: string][]): Set<string> {
  const code = files.flatMap(([path, text]) => (path.endsWith('.ts') ? text : [])).join('\n')
  return new Set(code.replace(/'.*?'|`.*?`|\/\/.*|\/\*[^]*?\*\/|myPlugin/g, '').match(/(?<![.\w])\w+/g))
}

/** Makes a new project in `parent`, and returns the name of its folder. */
export function generate(name: string, template: string, parent: string): string {
  if (!TEMPLATES.includes(template)) {
    throw new Error(`There is no template "${template}". Choose ${TEMPLATES.join(' or ')}.`)
  }
  const files = readTemplate(template)
  const names = deriveNames(name, identifiers(files))
  // The templates are working code for a plugin of this name, so that they can be linted and formatted.
  const words: Record<string, string> = {
    'my-plugin': names.plugin,
    myPlugin: names.factory,
    MyPlugin: names.type,
  }
  const folder = join(parent, names.package)

  try {
    // Not recursive, so that it fails if anything has this name, with no gap between a check and the write.
    mkdirSync(folder)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    throw new Error(`${folder} exists already and was left as it is. Move it, or choose another name.`, {
      cause: error,
    })
  }
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(
        join(folder, path),
        text.replace(/my-plugin|[mM]yPlugin/g, (word) => words[word]!),
      )
    }
    for (const vendored of readdirSync(ownFolder('dist/vendor'))) {
      const copy = join(folder, 'vendor', vendored)
      cpSync(ownFolder(`dist/vendor/${vendored}`), copy, { recursive: true })
      renameSync(join(copy, '_package.json'), join(copy, 'package.json'))
    }
  } catch (error) {
    rmSync(folder, { recursive: true, force: true })
    throw error
  }
  return names.package
}
