import { defineConfig } from 'tsup'
import shared from '../../../tsup.config'

export default defineConfig({
  ...shared,
  esbuildOptions(options, { format }) {
    // Jest refuses `import()` in CommonJS, so that build loads `pg` with `require`.
    if (format === 'cjs') options.supported = { ...options.supported, 'dynamic-import': false }
  },
})
