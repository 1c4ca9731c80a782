// A step of the build. A new project needs these packages and no registry has them, so the command carries copies.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

for (const name of ['core', 'testing']) {
  const [from, to] = [`node_modules/@x/${name}`, `dist/vendor/${name}`]
  rmSync(to, { recursive: true, force: true })
  cpSync(`${from}/dist`, `${to}/dist`, { recursive: true })
  // Any file named LICENSE would keep pnpm from packing this package's own.
  cpSync('../../../LICENSE', `${to}/COPYING`)
  const text = readFileSync(`${from}/package.json`, 'utf8').replaceAll('workspace:', '')
  const { scripts, devDependencies, ...manifest } = JSON.parse(text) as Record<string, unknown>
  writeFileSync(`${to}/_package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
}
