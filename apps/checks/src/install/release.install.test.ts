import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { findPackages } from '../workspace'
import { copyCheckout, run, SLOW, temporaryFolder, writeFiles } from './outside'

const copy = temporaryFolder()

/** A registry that has no package, and notes how it is asked. */
async function emptyRegistry() {
  const methods = new Set()
  const server = createServer((request, response) => {
    methods.add(request.method)
    response.writeHead(404, { 'content-type': 'application/json' }).end('{}')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}/`, methods }
}

it(
  'versions the packages from their changesets, and publishes them as a dry run',
  async () => {
    await copyCheckout(copy)
    await run(copy, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline')
    // Every plugin has the core as a peer, so this is the change that could set off major bumps.
    writeFiles(copy, {
      '.changeset/dry-run.md': "---\n'@x/core': minor\n'@x/enrich': patch\n---\n\nRehearse a release.\n",
    })
    await run(copy, 'pnpm', 'release:version')

    const before = findPackages().map(({ manifest }) => manifest)
    const after = findPackages(copy).map(({ manifest }) => manifest)
    const major = ({ name, version }) => `${name}@${version.split('.')[0]}`
    expect(after.map(major)).toEqual(before.map(major))
    const versionOf = (name) => after.find((manifest) => manifest.name === name)?.version
    for (const [index, { name, version, peerDependencies: ranges = {} }] of before.entries()) {
      const isReleased = versionOf(name) !== version
      const expected = Object.entries(ranges).map(([peer, range]) => [
        peer,
        isReleased && versionOf(peer) ? `workspace:>=${versionOf(peer)} <1.0.0` : range,
      ])
      expect(Object.entries(after[index].peerDependencies ?? {}), name).toEqual(expected)
    }
    expect(readFileSync(join(copy, 'packages/core/CHANGELOG.md'), 'utf8')).toContain('Rehearse a release.')

    const registry = await emptyRegistry()
    const flags = ['--dry-run', '--no-git-checks', '--ignore-scripts', '--report-summary']
    await run(copy, 'pnpm', '--recursive', 'publish', ...flags, `--registry=${registry.url}`)
    const { publishedPackages } = JSON.parse(readFileSync(join(copy, 'pnpm-publish-summary.json'), 'utf8'))
    const id = ({ name, version }) => `${name}@${version}`
    expect(publishedPackages.map(id).sort()).toEqual(after.map(id).sort())
    expect([...registry.methods]).toEqual(['GET'])
  },
  SLOW,
)
