export { googleAnalytics } from './destination'
export type { GoogleAnalyticsServerOptions } from './options'
