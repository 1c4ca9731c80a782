import { defineConfig } from 'vite'
import { backend } from './src/server/backend.js'

export default defineConfig({
  plugins: [backend()],
  // `@x/…` comes from source by the paths in the root tsconfig.json, so nothing has to be built first.
  resolve: { tsconfigPaths: true },
  ssr: { noExternal: [/^@x\//] },
  // Only the sandbox's worker imports these. Vite would come upon them late, and reload the page.
  optimizeDeps: { exclude: ['quickjs-emscripten-core', '@jitl/quickjs-wasmfile-release-sync'] },
  server: {
    host: '127.0.0.1',
    headers: {
      // The live script's sandbox is WebAssembly. Nothing needs 'unsafe-eval', 'unsafe-inline' or another host.
      'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    },
  },
})
