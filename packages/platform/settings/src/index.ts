export type { SettingsOptions } from './options'
export { settings, type SettingsPlugin } from './settings'
export type { Settings } from './shape'
