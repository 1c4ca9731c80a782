import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build as esbuild } from 'esbuild'
import { build as vite, createLogger } from 'vite'
import { beforeAll, expect, it, vi } from 'vitest'
import { findPackages, readManifest, ROOT } from '../workspace'
import { MAIN_RESULT, mainJob } from './main-job'
import { npmInstall, packAll, run, SLOW, temporaryFolder, writeFiles } from './outside'

/** Every other entry must work with no Node built-ins. */
const NODE_ONLY = [
  '@x/delivery/node',
  '@x/next',
  '@x/node',
  '@x/postgres',
  '@x/store-redis',
  '@x/store-sqlite',
]

const EDGE_GLOBALS = `AbortController AbortSignal Blob Headers Request Response TextDecoder TextEncoder URL
  URLSearchParams atob btoa clearInterval clearTimeout crypto performance queueMicrotask setInterval setTimeout
  structuredClone`.split(/\s+/)

const packages = findPackages()
const all = packages.flatMap((found) => found.entries)
// A worker's script is started by its package, never imported.
const entries = all
  .filter(({ specifier, typesOnly }) => !typesOnly && !specifier.endsWith('/worker'))
  .map(({ specifier }) => specifier)
const portable = entries.filter((entry) => !NODE_ONLY.includes(entry))
const project = temporaryFolder()

/** Imports each entry and keeps all of it, so that a bundler can leave nothing out. */
const importAll = (specifiers) =>
  specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}'\n`).join('') +
  `Object.assign(globalThis, { entries: [${specifiers.map((_, index) => `entry${index}`)}] })\n`

beforeAll(async () => {
  const tarballs = await packAll(join(project, 'tarballs'))
  const tools = readManifest(ROOT).devDependencies
  const peers = packages.flatMap(({ manifest }) =>
    Object.entries(manifest.peerDependencies ?? {})
      .filter(([name]) => !name.startsWith('@x/'))
      .map(([name, range]) => [name, manifest.devDependencies?.[name] ?? range]),
  )
  const dependencies = { ...Object.fromEntries(peers), '@types/node': tools['@types/node'] }
  writeFiles(project, { 'package.json': { private: true, type: 'module', dependencies } })
  await npmInstall(project, ...Object.values(tarballs))
}, SLOW)

it.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
])('runs the main job as %s', async (format, file) => {
  writeFiles(project, { [file]: mainJob(format) })
  expect(await run(project, 'node', file)).toBe(`${MAIN_RESULT}\n`)
})

it('gives import and require the same exports, and loading them sets no global', async () => {
  const script = (load) => `(async () => {
    const before = new Set(Object.keys(globalThis))
    const names = {}
    for (const entry of ${JSON.stringify(entries)}) names[entry] = Object.keys(await ${load}(entry)).sort()
    console.log(JSON.stringify({ names, globals: Object.keys(globalThis).filter((key) => !before.has(key)) }))
  })()`
  writeFiles(project, { 'load.mjs': script('import'), 'load.cjs': script('require') })
  const esm = JSON.parse(await run(project, 'node', 'load.mjs'))
  // Jest and older versions of Node cannot require an ES module.
  const cjs = JSON.parse(await run(project, 'node', '--no-experimental-require-module', 'load.cjs'))
  expect(cjs).toEqual(esm)
  expect(esm.globals).toEqual([])
  expect(entries.filter((entry) => !esm.names[entry].length)).toEqual([])
})

it.each([
  ['NodeNext', ['types.mts', 'types.cts']],
  ['Preserve', ['types.ts']],
])(
  'compiles under strict TypeScript, declarations included, with module %s',
  async (module, files) => {
    const references = all
      .filter(({ typesOnly }) => typesOnly)
      .map(({ specifier }) => `/// <reference types="${specifier}" />\n`)
    const source = `${references.join('')}${importAll(entries)}${mainJob('esm')}
// @ts-expect-error: the types are real, not any
analytics.track(42)`
    const compilerOptions = {
      module,
      target: 'ES2022',
      types: ['node'],
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
      noEmit: true,
    }
    // One program for each file: an app is of one format, and the declarations of the two extend the same modules.
    for (const file of files) {
      writeFiles(project, { [file]: source, 'tsconfig.json': { compilerOptions, files: [file] } })
      expect(await run(project, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'))).toBe('')
    }
  },
  SLOW,
)

it('builds with Vite, with no warning, into a bundle that runs the main job', async () => {
  writeFiles(project, {
    'index.html': '<script type="module" src="./page.js"></script>',
    'page.js': importAll(portable) + mainJob('esm'),
  })
  vi.stubEnv('NODE_ENV', 'production')
  const warnings = []
  const warn = (message) => warnings.push(message)
  // A chunk for each package, so that Vite's warning of a large chunk is about one of them and not their sum.
  const name = (id) => /node_modules\/@x\/([\w-]+)/.exec(id)?.[1] ?? null
  await vite({
    root: project,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('warn'), warn, warnOnce: warn },
    build: {
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: { groups: [{ name, debugName: 'packages' }] } } },
    },
  })
  expect(warnings).toEqual([])
  const entry = readdirSync(join(project, 'dist/assets')).find((file) => /^index-.*\.js$/.test(file))
  expect(await run(project, 'node', join('dist/assets', entry))).toBe(`${MAIN_RESULT}\n`)
})

it('bundles for an edge runtime, and runs with no Node built-ins, no window and no eval', async () => {
  const { outputFiles } = await esbuild({
    stdin: { contents: importAll(portable) + mainJob('esm'), resolveDir: project },
    bundle: true,
    write: false,
    format: 'iife',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    conditions: ['workerd', 'worker', 'browser'],
    logLevel: 'silent',
  })
  const printed = await new Promise((log) => {
    const globals = Object.fromEntries(EDGE_GLOBALS.map((name) => [name, globalThis[name]]))
    const options = { contextCodeGeneration: { strings: false } }
    runInNewContext(outputFiles[0].text, { ...globals, console: { log, warn: log } }, options)
  })
  expect(printed).toBe(MAIN_RESULT)
})
