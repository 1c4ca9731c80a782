export { mixpanel, type MixpanelOptions } from './plugin'
