export type { ServerAnalyticsOptions } from './options'
export { serverAnalytics, type ServerAnalytics } from './server-analytics'
