import { defineConfig } from 'tsup'
import shared from '../../../tsup.config'

// Next.js is not listed as a peer, since pnpm would then install it in the workspace, even as an optional one.
export default defineConfig({ ...shared, external: ['next'] })
