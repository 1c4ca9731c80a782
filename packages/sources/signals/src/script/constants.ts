/** The values of a signal's `type`. */
export const SignalType = {
  Interaction: 'interaction',
  Navigation: 'navigation',
  Network: 'network',
  LocalData: 'localData',
  Instrumentation: 'instrumentation',
  UserDefined: 'userDefined',
} as const

/** The `action` of a `NavigationSignal`. */
export const NavigationAction = {
  Forward: 'forward',
  Backward: 'backward',
  Modal: 'modal',
  Entering: 'entering',
  Leaving: 'leaving',
  Page: 'page',
  Popup: 'popup',
} as const

/** The `action` of a network signal. */
export const NetworkAction = { Request: 'request', Response: 'response' } as const

/** The `action` of a local data signal. Capture uses `Created`, `Read`, `Updated` and `Deleted`. */
export const LocalDataAction = {
  Created: 'created',
  Read: 'read',
  Loaded: 'loaded',
  Updated: 'updated',
  Saved: 'saved',
  Deleted: 'deleted',
  Undefined: 'undefined',
} as const

/** The `data.type` of an instrumentation signal. */
export const EventType = {
  Track: 'track',
  Page: 'page',
  Screen: 'screen',
  Identify: 'identify',
  Group: 'group',
  Alias: 'alias',
} as const
