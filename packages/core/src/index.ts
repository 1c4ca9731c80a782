export { Analytics, Analytics as default, Analytics as init } from './instance/create-analytics'
export { CALLS, CONSTANTS, EVENTS } from './constants'
export { definePlugin } from './define'
export { hotSwap } from './hot-swap'
export { snapshot } from './snapshot'
export type { BusEvents, BusPayload, TraceStep } from './types/events'
export type {
  AnalyticsConfig,
  AnalyticsInstance,
  Calls,
  KeyValueStorage,
  Listener,
  Route,
  State,
} from './types/instance'
export type {
  Call,
  CallOptions,
  Context,
  Data,
  FlushCounts,
  Outcome,
  PageContext,
  Payload,
  Payloads,
  Privacy,
  Receipt,
  Scope,
  User,
} from './types/payload'
export type {
  Abort,
  AnyPlugin,
  CallArgs,
  DestinationArgs,
  GateArgs,
  HookArgs,
  Plugin,
  PluginState,
} from './types/plugin'
