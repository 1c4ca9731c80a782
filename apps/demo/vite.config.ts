import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { backend } from './src/server/backend.js'

const inCore = (path: string): string =>
  fileURLToPath(new URL(`../../packages/core/src/${path}`, import.meta.url))

/** Each of the core's many files would be a request, so it is bundled anew at each start. That takes an alias. */
const core = { '@x/core/kit': inCore('kit/index.ts'), '@x/core': inCore('index.ts') }

export default defineConfig({
  plugins: [backend()],
  // `@x/…` comes from source by the paths in the root tsconfig.json, so nothing has to be built first.
  resolve: { tsconfigPaths: true, alias: core },
  ssr: { noExternal: [/^@x\//] },
  optimizeDeps: {
    include: Object.keys(core),
    force: true,
    // Only the sandbox's worker imports these. Vite would come upon them late, and reload the page.
    exclude: ['quickjs-emscripten-core', '@jitl/quickjs-wasmfile-release-sync'],
  },
  server: {
    host: '127.0.0.1',
    headers: {
      // The live script's sandbox is WebAssembly. Nothing needs 'unsafe-eval', 'unsafe-inline' or another host.
      'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    },
  },
})
