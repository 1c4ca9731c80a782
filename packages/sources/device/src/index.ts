export { device, type DeviceOptions } from './device'
export type { DeviceContext } from './context'
