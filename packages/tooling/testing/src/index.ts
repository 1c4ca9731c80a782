export { checkPlugin, type CheckOptions } from './conformance/check-plugin'
export { dataFlow, type DataFlowOptions } from './data-flow/data-flow'
export type { ExpectedEvent } from './recording/compare'
export { recorder, type Recorder } from './recording/recorder'
