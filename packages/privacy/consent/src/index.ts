export type { Categories } from './categories'
export { consent } from './consent'
export type { ConsentManager, ConsentOptions } from './options'
