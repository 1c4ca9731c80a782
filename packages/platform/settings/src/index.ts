export type { SettingsOptions } from './options'
export { settings } from './settings'
export type { Settings } from './shape'
