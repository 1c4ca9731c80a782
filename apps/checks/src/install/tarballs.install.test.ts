import { readFileSync } from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, it } from 'vitest'
import { findPackages } from '../workspace'
import { packAll, SLOW, temporaryFolder } from './outside'

const folder = temporaryFolder()
let tarballs
beforeAll(async () => void (tarballs = await packAll(folder)), SLOW)

describe.each(findPackages().map((found) => [found.manifest.name, found]))('%s', (name, { entries }) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs[name]))

  it('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: bytes().buffer },
      level: 'warning',
      strict: true,
    })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  if (entries.length)
    it('has the right types in every way of resolving it', async () => {
      const { types, problems } = await checkPackage(createPackageFromTarballData(bytes()))
      expect(types).toEqual({ kind: 'included' })
      expect(problems).toEqual([])
    })

  it('carries a README and the licence, no tests, and ranges that any package manager can read', () => {
    const files = createPackageFromTarballData(bytes())
    const path = (file) => `/node_modules/${name}/${file}`
    expect(files.listFiles()).toEqual(expect.arrayContaining([path('README.md'), path('LICENSE')]))
    expect(
      files.listFiles().filter((file) => /\.test[.-]/.test(file) && !file.includes('/templates/')),
    ).toEqual([])
    const manifest = files.readFile(path('package.json'))
    expect(manifest).not.toContain('workspace:')
    const { sideEffects, dependencies = {} } = JSON.parse(manifest)
    if (entries.length) expect(Array.isArray(sideEffects) || sideEffects === false).toBe(true)
    // A package manager would look for a dependency on a registry. A peer is whichever copy the user installed.
    expect(Object.keys(dependencies).filter((other) => other.startsWith('@x/'))).toEqual([])
  })
})
