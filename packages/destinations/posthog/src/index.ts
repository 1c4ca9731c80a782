export { posthog, type PosthogOptions } from './plugin'
