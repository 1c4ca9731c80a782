export type { PostgresClient } from './database'
export { postgres, type PostgresDestination, type PostgresOptions } from './plugin'
