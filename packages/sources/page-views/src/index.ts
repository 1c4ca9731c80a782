export { pageViews, type PageViewsOptions } from './page-views'
