// Runs a program on one build of the core, and logs all that its plugins, listeners and calls can see, in order.
import type { Analytics, AnalyticsInstance, AnyPlugin, CallArgs, Data, GateArgs } from '@x/core'
import type { Action, Behaviour, PluginSpec, Program } from './program'
import { enterWorld, type World } from './world'

type Args = Partial<Pick<CallArgs, 'abort' | 'call' | 'destinations'>> & {
  payload: Data
  instance: AnalyticsInstance
}
type Methods = Record<string, (...args: unknown[]) => unknown>

/** How many calls a program's hooks may make in all, so that those which feed themselves end. */
const MAX_NESTED = 40
const SETTLING_TIME = 2500

interface Run {
  world: World
  analytics: AnalyticsInstance
  log(...parts: unknown[]): void
  nestedLeft: number
  areGatesOpen: boolean
  /** Whether the app has closed the instance or removed a plugin. From then on the gates stay as they are. */
  hasRetired?: boolean
}

function tooDeep(): Data {
  let value: Data = {}
  for (let level = 0; level < 40; level++) value = { value }
  return value
}

function raise(thrown: unknown): never {
  throw thrown
}

function act({ effect, names }: Behaviour, args: Args, mark: string, run: Run): unknown {
  const { payload, instance, abort } = args
  const nested = (make: () => unknown) => () => (run.nestedLeft-- > 0 ? make() : undefined)
  const effects: Record<Behaviour['effect'], () => unknown> = {
    look: () => undefined,
    change: () => void (((payload.properties ?? payload) as Data)[mark] = true),
    merge: () => ({ properties: { ...(payload.properties as Data), [mark]: 1 } }),
    replace: () => (payload.userId === undefined ? undefined : { ...payload, context: { by: mark } }),
    uncopyable: () => ({ properties: tooDeep() }),
    ownArguments: () => ({ abort }),
    held: () => ({ held: 'in memory' }),
    abort: () => abort?.('no'),
    abortSome: () => abort?.('not these', names),
    abortTrue: () => ({ abort: true }),
    abortText: () => ({ abort: 'why' }),
    abortList: () => ({ abort: names }),
    throw: () => raise(new Error('boom')),
    throwText: () => raise('bang'),
    call: nested(() => void instance.track(`from ${mark}`).then((receipt) => run.log('nested', receipt))),
    callOnApp: nested(() => void run.analytics.page({ from: mark })),
    awaitCall: nested(() => instance.track(`awaited by ${mark}`).then(() => undefined)),
    dispatch: nested(() => instance.dispatch('custom')),
    write: nested(() => void instance.storage.setItem('key', mark)),
    reset: nested(() => void instance.reset()),
  }
  return effects[effect]()
}

function toHook(behaviour: Behaviour, mark: string, run: Run): (args: Args) => unknown {
  let runs = 0
  return (args) => {
    const { payload, call, destinations, instance } = args
    run.log(mark, payload, call, destinations, instance.user())
    if (++runs % behaviour.period) return undefined
    if (behaviour.delay === undefined) return act(behaviour, args, mark, run)
    const pause = behaviour.delay ? run.world.sleep(behaviour.delay) : Promise.resolve()
    return pause.then(() => act(behaviour, args, mark, run))
  }
}

function toPlugin({ name, hooks, members, to, when, loadsAt, gate, steps }: PluginSpec, run: Run): AnyPlugin {
  let asked = 0
  const answer = ({ target, payload, abort }: GateArgs<object>): unknown => {
    run.log(`${name}.gate`, target, payload)
    if (run.areGatesOpen || !gate!.targets.includes(target)) return undefined
    if (gate!.answer === 'throw' && payload) throw new Error('The gate broke')
    return gate!.answer === 'hold' ? false : abort('shut')
  }
  const plugin = {
    name,
    ...members,
    ...Object.fromEntries(
      Object.entries(hooks).map(([key, how]) => [key, toHook(how, `${name}.${key}`, run)]),
    ),
    to: to && ((destination: string) => to.includes(destination)),
    when: when && (() => when[asked++ % when.length]),
    loaded: loadsAt && (() => run.world.now() >= loadsAt),
    gate: gate && answer,
    plugins: steps?.map((step) => toPlugin(step, run)),
  }
  return plugin as AnyPlugin
}

function perform(action: Action, scopes: unknown[], run: Run): unknown {
  const { analytics } = run
  switch (action.kind) {
    case 'call': {
      const target = (action.scope === undefined ? analytics : scopes[action.scope]) as Methods
      const callbacks = action.hasCallback ? [(receipt: unknown) => run.log('callback', receipt)] : []
      return target[action.call]!(...structuredClone(action.args), ...callbacks)
    }
    case 'method':
      run.hasRetired ||= action.method === 'close' || action.method === 'remove'
      return (analytics as unknown as Methods)[action.method]!(...structuredClone(action.args))
    case 'add':
      return analytics.add(toPlugin(action.plugin, run))
    case 'window':
      return run.world.fire(action.type)
    case 'toggleGates':
      if (!run.hasRetired) run.areGatesOpen = !run.areGatesOpen
      return analytics.dispatch('gatesChanged')
    default:
      return analytics.storage.setItem('key', 'by the app')
  }
}

/** Random ids are numbered in the order that they are first seen, and keys are sorted. */
function createFormatter(): (parts: unknown[]) => string {
  const ids = new Map<string, string>()
  const number = (id: string): string => ids.get(id) ?? ids.set(id, `id${ids.size}`).get(id)!
  function plain(_key: string, value: unknown): unknown {
    if (value instanceof Error) return `Error: ${value.message}`
    if (!value || typeof value !== 'object' || Array.isArray(value)) return value
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
  }
  return (parts) => JSON.stringify(parts, plain).replace(/[\da-f]{8}-[\da-f-]{27}/g, number)
}

export async function runProgram(create: typeof Analytics, program: Program): Promise<string[]> {
  const lines: string[] = []
  const format = createFormatter()
  const log = (...parts: unknown[]): void => void lines.push(format([world.now(), ...parts]))
  const world = enterWorld(program.inPage, (...args) => log('warn', ...args))
  const stored = new Map<string, unknown>()
  const storage = {
    getItem: stored.get.bind(stored),
    setItem: stored.set.bind(stored),
    removeItem: stored.delete.bind(stored),
  }
  const run = { world, log, nestedLeft: MAX_NESTED, areGatesOpen: false } as Run
  try {
    const plugins = program.plugins.map((spec) => toPlugin(spec, run))
    const analytics = (run.analytics = create({ ...program.config, storage, plugins }) as AnalyticsInstance)
    for (const [type, how] of program.listeners) analytics.on(type, toHook(how, `on ${type}`, run))
    const scopes = [analytics.scope({ userId: 'u1', context: { ip: '::1' } }), analytics.scope({})]
    for (const [index, action] of program.actions.entries()) {
      if (action.kind === 'wait') await world.advance(action.time)
      else record(`action ${index}`, () => perform(action, scopes, run), log)
    }
    await world.advance(SETTLING_TIME)
    log('end', analytics.getState(), Object.fromEntries(stored), analytics.events.plugins)
    record('close', () => analytics.close({ timeout: 100 }), log)
    await world.advance(SETTLING_TIME)
    return lines
  } finally {
    world.restore()
  }
}

function record(label: string, task: () => unknown, log: Run['log']): void {
  try {
    const result = task()
    if (!(result instanceof Promise)) return log(label, result)
    result.then(
      (value) => log(label, 'resolved', value),
      (error) => log(label, 'rejected', error),
    )
  } catch (error) {
    log(label, 'threw', error)
  }
}
