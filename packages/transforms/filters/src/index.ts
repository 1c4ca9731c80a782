export { filters, type FiltersOptions } from './filters'
export { compileFql } from './fql/compile'
export { FqlError } from './fql/error'
export type { FilterRule } from './rules'
