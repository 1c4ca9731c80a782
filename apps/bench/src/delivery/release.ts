// Builds the destinations of an earlier commit from the repository's history.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { extractRelease } from '../../../checks/src/release'

const ENTRY = `
  export { default as Analytics } from '@x/core'
  export { googleAnalytics } from '@x/google-analytics/server'
  export { segment } from '@x/segment'
  export { webhook } from '@x/webhook'`

/** Returns the URL of a module with the same exports as `current.ts`. */
export function buildRelease(commit: string): string {
  const folder = extractRelease(commit)
  const outfile = join(folder, 'destinations.mjs')
  const from = (path: string): string => join(folder, 'packages', path)
  buildSync({
    stdin: { contents: ENTRY, resolveDir: folder },
    // Without these, Node's own lookup would find the workspace's packages. `@x/delivery` is its Node entry.
    alias: {
      '@x/core': from('core/src/index.ts'),
      '@x/delivery': from('delivery/delivery/src/node.ts'),
      '@x/google-analytics/server': from('destinations/google-analytics/src/server/index.ts'),
      '@x/segment': from('destinations/segment/src/index.ts'),
      '@x/segment-spec': from('interop/segment-spec/src/index.ts'),
      '@x/webhook': from('destinations/webhook/src/index.ts'),
    },
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'es2022',
    outfile,
  })
  return pathToFileURL(outfile).href
}
