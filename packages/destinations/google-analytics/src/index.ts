export type { GoogleAnalyticsOptions } from './browser/options'
export { googleAnalytics } from './browser/plugin'
