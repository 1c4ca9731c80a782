import type { Call } from './types/payload'

/** The six calls, for plugins that treat them alike. */
export const CALLS: readonly Call[] = ['track', 'page', 'identify', 'screen', 'group', 'alias']

/** The storage keys of the visitor's ids and traits. */
export const CONSTANTS = { ANON_ID: '__anon_id', USER_ID: '__user_id', USER_TRAITS: '__user_traits' } as const

const single = [
  'bootstrap',
  'params',
  'campaign',
  'ready',
  'userIdChanged',
  'registerPlugins',
  'enablePlugin',
  'disablePlugin',
  'online',
  'offline',
] as const

type Staged = Call | 'initialize' | 'reset' | 'setItem' | 'removeItem'
type CoreEvent = `${Staged}${'Start' | '' | 'End' | 'Aborted'}` | (typeof single)[number]

export const CORE_EVENTS: string[] = [...CALLS, 'initialize', 'reset', 'setItem', 'removeItem']
  .flatMap((name) => [`${name}Start`, name, `${name}End`, `${name}Aborted`])
  .concat(single)

/** The names of the lifecycle events. */
export const EVENTS = /* @__PURE__ */ (() => ({
  ...(Object.fromEntries(CORE_EVENTS.map((name) => [name, name])) as { [Name in CoreEvent]: Name }),
  registerPluginType: (name: string): string => `registerPlugin:${name}`,
  pluginReadyType: (name: string): string => `ready:${name}`,
}))()

/** How many events may wait for one plugin. */
export const MAX_HELD = 1000

/** How deep calls from inside hooks may nest. */
export const MAX_NESTING = 8
