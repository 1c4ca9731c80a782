// This folder also runs inside the sandbox of @x/live, so it may use nothing but the language itself.
export { Signals } from './buffer'
export {
  InstrumentationSignal,
  InteractionSignal,
  LocalDataSignal,
  NavigationSignal,
  NetworkSignal,
  RawSignal,
} from './classes'
export { EventType, LocalDataAction, NavigationAction, NetworkAction, SignalType } from './constants'
