export { googleAnalytics, type GoogleAnalyticsOptions } from './browser'
