export { analyticsJs } from './client'
export { ContextCancelation, type Context } from './context'
export type { Facade } from './facade'
export type {
  AnalyticsJs,
  AnalyticsJsOptions,
  DestinationMiddleware,
  Options,
  SegmentPlugin,
  SourceMiddleware,
  Timeline,
} from './types'
