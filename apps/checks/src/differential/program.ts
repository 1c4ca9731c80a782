// Generates a program for the core, as data: plugins, listeners, and what the app then does.
import { seeded, type Random } from './random'

export const EFFECTS = [
  ...['look', 'look', 'change', 'merge', 'replace', 'uncopyable', 'ownArguments', 'held'],
  ...['abort', 'abortSome', 'abortTrue', 'abortText', 'abortList', 'throw', 'throwText'],
  ...['call', 'callOnApp', 'awaitCall', 'dispatch', 'write', 'reset'],
] as const

export interface Behaviour {
  effect: (typeof EFFECTS)[number]
  /** Milliseconds before an async hook acts; 0 is a microtask. Missing for a synchronous one. */
  delay?: number
  /** It acts on each `period`th run, and otherwise only looks. */
  period: number
  names: string[]
}

export interface PluginSpec {
  name: string
  hooks: Record<string, Behaviour>
  members: { enabled?: false; stage?: 'before'; onError?: 'continue'; worksOffline?: true }
  to?: string[]
  /** The answers of `when`, in turn. */
  when?: boolean[]
  /** When `loaded` becomes true. */
  loadsAt?: number
  gate?: { targets: string[]; answer: 'hold' | 'abort' | 'throw' }
  steps?: PluginSpec[]
}

export type Action =
  | { kind: 'call'; call: string; args: unknown[]; scope?: number; hasCallback: boolean }
  | { kind: 'method'; method: string; args: unknown[] }
  | { kind: 'add'; plugin: PluginSpec }
  | { kind: 'wait'; time: number }
  | { kind: 'window'; type: string }
  | { kind: 'toggleGates' | 'write' }

export interface Program {
  inPage: boolean
  config: { hookTimeout: number; loadTimeout: number; debug: boolean }
  plugins: PluginSpec[]
  listeners: [type: string, behaviour: Behaviour][]
  actions: Action[]
}

const DESTINATIONS = ['a', 'b', 'c']
const NAMES = [...DESTINATIONS, 't0', 't1', 'late']
const CALLS = ['track', 'track', 'track', 'page', 'identify', 'screen', 'group', 'alias']
const STEP_HOOKS = ['trackStart', 'trackStart', 'identifyStart', 'pageStart', 'track:a', 'track:b', 'track:*']
const OTHER_HOOKS = [
  ...[
    'trackEnd',
    'identifyEnd',
    'initialize',
    'initialize',
    'initializeStart',
    'initialize:a',
    'ready',
    'ready:b',
  ],
  ...['resetStart', 'reset', 'resetEnd', 'setItemStart', 'removeItemStart', 'userIdChanged', 'online'],
  ...['customStart', 'custom', 'customEnd', 'flush', 'teardown', 'enablePlugin', 'disablePlugin', 'purge'],
]
const LISTENED = [
  '*',
  '*',
  'trace',
  'error',
  'error',
  'track',
  'trackEnd',
  'track:a',
  'trackAborted:b',
  'ready',
]

function behaviour(random: Random, calm: number): Behaviour {
  return {
    effect: random.chance(calm) ? 'look' : random.pick(EFFECTS),
    delay: random.chance(0.3) ? random.pick([0, 0, 7, 30, 170, 900]) : undefined,
    period: random.between(1, 3),
    names: random.some(DESTINATIONS),
  }
}

function plugin(random: Random, name: string, level: number = 0): PluginSpec {
  const isDestination = DESTINATIONS.includes(name) || (name === 'late' && random.chance(0.5))
  const own = isDestination
    ? ['track', ...random.some(CALLS)]
    : random.list(1, 2, () => random.pick(STEP_HOOKS))
  const keys = [
    ...own,
    ...random.list(0, 3, () => random.pick(OTHER_HOOKS)),
    ...(level ? random.some(['track']) : []),
  ]
  const maybe = <Value>(probability: number, make: () => Value): Value | undefined =>
    random.chance(probability) ? make() : undefined
  const routing = isDestination ? 0 : 0.25
  return {
    name,
    hooks: Object.fromEntries(keys.map((key) => [key, behaviour(random, isDestination ? 0.7 : 0.35)])),
    members: {
      enabled: maybe(0.08, () => false as const),
      stage: maybe(0.15, () => 'before' as const),
      onError: maybe(0.2, () => 'continue' as const),
      worksOffline: maybe(0.3, () => true as const),
    },
    to: maybe(routing, () => random.some(DESTINATIONS)),
    when: maybe(routing, () => random.list(1, 3, () => random.chance(0.6))),
    loadsAt: maybe(0.15, () => random.pick([10, 90, 700, 1e9])),
    gate: maybe(0.12, () => ({
      targets: random.some(NAMES),
      answer: random.pick(['hold', 'abort', 'throw'] as const),
    })),
    steps: maybe(level < 2 ? routing : 0, () =>
      random.list(1, 2, (at) => plugin(random, `s${at}`, level + 1)),
    ),
  }
}

/** A program has one user with traits, or several without. */
function call(random: Random, hasTraits: boolean): Action {
  const name = random.pick(CALLS)
  const user = random.pick(hasTraits ? ['u1', undefined] : ['u1', 'u2', 7, undefined])
  const data =
    name === 'identify' && !hasTraits ? {} : { [random.pick(['x', 'y'])]: { n: random.between(0, 9) } }
  const options = random.pick([
    {},
    {},
    { context: { c: 1 } },
    { plugins: { [random.pick([...NAMES, 'all'])]: false } },
  ])
  const subject = name === 'identify' ? user : random.pick(['one', 'two', 'three', 4, ''])
  const args = name === 'page' ? [data, options] : [subject, name === 'alias' ? user : data, options]
  const scope = random.chance(0.25) ? random.between(0, 1) : undefined
  return { kind: 'call', call: name, args, scope, hasCallback: random.chance(0.2) }
}

function method(random: Random): Action {
  const [method, ...args] = random.pick<[string, ...unknown[]]>([
    ['reset', { keepAnonymousId: random.chance(0.3) }],
    ['flush', { timeout: random.pick([50, 2000]) }],
    ['enablePlugin', random.pick(NAMES)],
    ['disablePlugin', random.pick(NAMES)],
    ['remove', random.pick(NAMES)],
    ['dispatch', random.pick(['customStart', 'custom', 'purge', 'track'])],
    ['setAnonymousId', 'chosen'],
    ['route', random.pick(CALLS)],
    ['getState'],
    random.chance(0.3) ? ['close', { timeout: 100 }] : ['user'],
  ])
  return { kind: 'method', method, args }
}

function action(random: Random, hasTraits: boolean): Action {
  if (random.chance(0.5)) return call(random, hasTraits)
  if (random.chance(0.4)) return { kind: 'wait', time: random.pick([0, 0, 5, 60, 400]) }
  if (random.chance(0.6)) return method(random)
  return random.pick<Action>([
    { kind: 'add', plugin: plugin(random, 'late') },
    { kind: 'window', type: random.pick(['offline', 'online']) },
    { kind: 'toggleGates' },
    { kind: 'write' },
  ])
}

const withSteps = (spec: PluginSpec): PluginSpec[] => [spec, ...(spec.steps ?? []).flatMap(withSteps)]

/** Takes out the two listed corrections that come of a hook on a write. */
function avoidCorrections(program: Program, hasOneUser: boolean): Program {
  const added = program.actions.flatMap((action) => (action.kind === 'add' ? [action.plugin] : []))
  const hooks = [...program.plugins, ...added].flatMap(withSteps).map((spec) => spec.hooks)
  if (!hasOneUser) for (const own of hooks) delete own.setItemStart
  const runsInWrites =
    hooks.some((own) => own.setItemStart || own.removeItemStart) ||
    program.listeners.some(([type]) => type === '*')
  const behaviours = [
    ...hooks.flatMap((own) => Object.values(own)),
    ...program.listeners.map(([, how]) => how),
  ]
  for (const how of behaviours) if (runsInWrites && how.effect === 'reset') how.effect = 'look'
  return program
}

export function generate(seed: number): Program {
  const random = seeded(seed)
  const hasTraits = random.chance(0.6)
  const names = [
    ...random.list(0, 3, (at) => `t${at}`),
    ...DESTINATIONS.slice(0, random.pick([0, 1, 2, 3, 3, 3])),
  ]
  const shuffled = names
    .map((name) => ({ name, rank: random.between(0, 99) }))
    .sort((a, b) => a.rank - b.rank)
  const program: Program = {
    inPage: random.chance(0.4),
    config: { hookTimeout: 500, loadTimeout: 300, debug: random.chance(0.2) },
    plugins: shuffled.map(({ name }) => plugin(random, name)),
    listeners: random.list(0, 3, () => [random.pick(LISTENED), behaviour(random, 0.7)]),
    actions: random.list(3, 16, () => action(random, hasTraits)),
  }
  return avoidCorrections(program, hasTraits)
}
