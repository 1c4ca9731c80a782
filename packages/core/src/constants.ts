import type { Call } from './types/payload'

/** The six calls, for plugins that treat them alike. */
export const CALLS: readonly Call[] = ['track', 'page', 'identify', 'screen', 'group', 'alias']

export const ANON_ID = '__anon_id'
export const USER_ID = '__user_id'
export const USER_TRAITS = '__user_traits'

/** The storage keys of the visitor's ids and traits. */
export const CONSTANTS = { ANON_ID, USER_ID, USER_TRAITS } as const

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

type EventNames = { [Name in CoreEvent]: Name }

/** The names of the lifecycle events. */
export const EVENTS = /* @__PURE__ */ (() => {
  // A single expression would be inlined by the build, and lose the mark that lets bundlers leave it out.
  const names: Record<string, string> = {}
  for (const name of CORE_EVENTS) names[name] = name
  return {
    ...(names as EventNames),
    registerPluginType: (name: string): string => `registerPlugin:${name}`,
    pluginReadyType: (name: string): string => `ready:${name}`,
  }
})()
