export { default as Analytics } from '@x/core'
export { googleAnalytics } from '@x/google-analytics/server'
export { segment } from '@x/segment'
export { webhook } from '@x/webhook'
