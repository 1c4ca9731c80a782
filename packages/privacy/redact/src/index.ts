export { redact, type RedactOptions } from './redact'
export { redactor } from './redactor'
export type { RedactRule } from './rules'
export { sha256 } from './sha256'
