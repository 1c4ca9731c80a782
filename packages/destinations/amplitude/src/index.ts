export { amplitude, type AmplitudeOptions } from './plugin'
