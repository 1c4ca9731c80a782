export { node, type NodeOptions, type NodePlugin } from './plugin'
export type { NodeMethods } from './methods'
export type { RequestLike } from './request-scope'
