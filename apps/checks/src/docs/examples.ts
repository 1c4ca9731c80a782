import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { findProjects, ROOT } from '../workspace'
import { parsePage, type Piece } from './markdown'

const EXTENSIONS: Record<string, string> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' }

function compilerOptions(): ts.CompilerOptions {
  const path = join(ROOT, 'tsconfig.json')
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(path, ts.sys.readFile).config,
    ts.sys,
    ROOT,
    {},
    path,
  )
  return { ...options, moduleDetection: ts.ModuleDetectionKind.Force, jsx: ts.JsxEmit.ReactJSX }
}

/**
 * Type-checks each TypeScript block of the pages as a module of its own, all in one program. A block that quotes a
 * file is left to the build of that file's project.
 */
export function checkExamples(files: string[]): { count: number; faults: string[] } {
  const examples = new Map<string, Piece & { file: string }>(
    files.flatMap((file) =>
      parsePage(readFileSync(file, 'utf8'))
        .blocks.filter(({ language, source }) => Object.hasOwn(EXTENSIONS, language) && !source)
        .map((block) => [`${file}.${block.line}.${EXTENSIONS[block.language]}`, { ...block, file }] as const),
    ),
  )
  const options = compilerOptions()
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => examples.get(name)?.text ?? ts.sys.readFile(name)

  // An example may import any library that a project of the workspace has installed.
  const projects = [ROOT, ...findProjects(join(ROOT, 'apps')), ...findProjects(join(ROOT, 'packages'))]
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, options)
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      const elsewhere = examples.has(file) && !text.startsWith('.') ? projects : []
      const found = [file, ...elsewhere.map((folder) => join(folder, 'example.ts'))].map((from) =>
        ts.resolveModuleName(text, from, options, host, cache),
      )
      const typed = found.find(({ resolvedModule }) => /tsx?$/.test(resolvedModule?.extension ?? ''))
      return typed ?? found[0]!
    })

  const program = ts.createProgram([...examples.keys()], options, host)
  const faults = [...examples].flatMap(([name, { file, line }]) => {
    const source = program.getSourceFile(name)!
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, messageText }) => {
        const at = line + source.getLineAndCharacterOfPosition(start).line
        return `${file}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      },
    )
  })
  return { count: examples.size, faults }
}
