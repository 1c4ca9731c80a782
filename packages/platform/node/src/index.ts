export { node, type NodeOptions } from './plugin'
export type { RequestLike } from './request-scope'
