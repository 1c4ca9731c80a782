export { collector } from './collector'
export type { CollectorOptions, CollectorSource } from './options'
