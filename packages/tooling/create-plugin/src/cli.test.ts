import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { generate } from './generate'

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
let cwd
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'create-plugin-'))))
afterEach(() => rmSync(cwd, { recursive: true }))

const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' })
const read = (...path) => readFileSync(join(cwd, ...path), 'utf8')

it.each(['transform', 'destination'])('makes a %s with the name in every form', (template) => {
  const folder = 'analytics-plugin-add-locale'
  expect(run('add-locale', '-t', template)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(folder),
  })
  const files = ['.gitignore', 'README.md', 'package.json', 'src/index.test.ts', 'src/index.ts']
  for (const file of files) expect(read(folder, file)).not.toMatch(/my-?plugin/i)
  expect(read(folder, 'src/index.ts')).toMatch(/interface AddLocaleOptions[^]*function addLocale/)
  const { name, devDependencies } = JSON.parse(read(folder, 'package.json'))
  expect(name).toBe(folder)
  for (const vendored of ['@x/core', '@x/testing']) {
    const manifest = read(folder, devDependencies[vendored].replace('file:', ''), 'package.json')
    expect(JSON.parse(manifest).name).toBe(vendored)
    expect(manifest).not.toContain('workspace:')
  }
})

it('prints help and makes nothing', () => {
  expect(run('name', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--template') })
  expect(readdirSync(cwd)).toEqual([])
})

it.each([
  [[], 'Give one name'],
  [['add', 'locale'], 'Give one name'],
  [['AddLocale'], 'no capital letters'],
  [['a', '--template', 'source'], 'Choose transform or destination'],
  [['a', '--force'], "Unknown option '--force'"],
])('exits with the reason for the arguments %j', (args, reason) => {
  expect(run(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) })
  expect(readdirSync(cwd)).toEqual([])
})

it.each([
  ['', 'it is empty'],
  ['analytics-plugin-', 'it is empty'],
  ['../up', 'only the letters a–z'],
  ['two words', 'only the letters a–z'],
  ['2fa', 'start with a letter'],
  ['a--b', 'between two words'],
  ['a'.repeat(200), '214 characters'],
  ['all', 'a meaning of its own'],
])('refuses a bad name with the reason (%#)', (name, reason) => {
  expect(() => generate(name, 'transform', cwd)).toThrow(reason)
  expect(readdirSync(cwd)).toEqual([])
})

it('does not repeat the prefix', () => {
  expect(generate('analytics-plugin-geo', 'transform', cwd)).toBe('analytics-plugin-geo')
})

it.each(['delete', 'expect', 'fetch'])('does not call the factory %s, which means something else', (name) => {
  expect(read(generate(name, 'destination', cwd), 'src/index.ts')).toContain(`function ${name}Plugin<`)
})

it('leaves a folder that exists as it is, even an empty one', () => {
  mkdirSync(join(cwd, 'analytics-plugin-empty'))
  mkdirSync(join(cwd, 'analytics-plugin-mine'))
  writeFileSync(join(cwd, 'analytics-plugin-mine/README.md'), 'mine')
  for (const name of ['empty', 'mine'])
    expect(() => generate(name, 'transform', cwd)).toThrow('exists already')
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(3)
  expect(read('analytics-plugin-mine/README.md')).toBe('mine')
})
