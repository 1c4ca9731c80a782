export type { LiveStatus } from './bundle/loader'
export { live, type LiveMethods } from './live'
export type { LiveOptions } from './options'
export type { LiveScriptError } from './sandbox/errors'
