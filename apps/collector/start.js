// Runs the server in this very process, so that signals reach it, and on the packages as they were built.
import { register } from 'tsx/esm/api'

register({ tsconfig: false })
await import('./src/main.ts')
