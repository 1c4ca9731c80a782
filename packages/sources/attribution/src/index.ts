export { attribution, type AttributionOptions } from './attribution'
export type { Touch, Touches } from './touch'
