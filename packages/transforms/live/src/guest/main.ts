// This folder runs inside QuickJS, ahead of the script. The worker has it as text: see embedded.test.ts.
import type { User } from '@x/core'
import type { Effect } from '../protocol'
import { withTextId, withTextIds } from './ids'
import { LivePlugin, LivePluginType, runPlugins, stageOf, UpdateType, type Event } from './plugins'
import { forget, hold, scriptAnalytics, showTo, signalApi, signals, type Signal } from './signal-store'

/** The script may define this, as a function or as a constant. */
declare const processSignal: ((signal: unknown, tools: object) => unknown) | undefined

const { parse, stringify } = JSON

function show(value: unknown): string {
  try {
    return typeof value !== 'object' || value instanceof Error ? String(value) : stringify(value)
  } catch {
    return '[object]'
  }
}

/** Scripts written for Segment's mobile libraries may call this, and are told what to do instead. */
function Analytics(): never {
  throw new TypeError('A script cannot create an instance: use the global `analytics`')
}

/** Defines the script's globals, and returns the function that does each job. */
export function install(
  emit: (effect: string) => void,
  signalSpace: number,
): (operation: string, input: string) => string {
  const tell = (...effect: Effect): void => emit(stringify(effect))
  const all: LivePlugin[] = []
  const stages = new Map<string, LivePlugin[]>()
  let visitor = '{}'
  let eventInHand = ''

  /** On a server each event may have a user of its own, who must not be given the instance's traits. */
  function user(): User {
    const known = parse(visitor) as User
    if (!eventInHand) return known
    const { userId, anonymousId, context } = parse(eventInHand) as User & { context: Partial<User> }
    const same = userId === known.userId && anonymousId === known.anonymousId
    return { userId, anonymousId, traits: context.traits ?? (same ? known.traits : {}) }
  }

  const analytics = Object.assign(
    scriptAnalytics((...call) => tell('call', ...withTextId(call)), user),
    {
      add(plugin: LivePlugin): void {
        const stage = stageOf(plugin)
        const plugins = [...(stages.get(stage) ?? []), plugin]
        const rank = ({ type }: LivePlugin): number => (type === 'before' ? 0 : 1)
        plugins.sort((a, b) => rank(a) - rank(b))
        if (!stages.has(stage)) tell('stage', stage, plugin.destination)
        stages.set(stage, plugins)
        all.push(plugin)
      },
    },
  )

  function buffer(signal: Signal, size: number): Signal {
    // A buffer takes the id from its latest signal, and at the script's top level it has none yet.
    signal.anonymousId ??= analytics.anonymousId
    hold(signal, size, signalSpace)
    return signal
  }
  const remember = (json: string): Signal => buffer(parse(json) as Signal, json.length)
  signals.add = (signal) => void buffer(signal as Signal, 0)

  const levels = ['log', 'info', 'debug', 'warn', 'error'].map((level) => [
    level,
    (...values: unknown[]) => tell('log', level, values.map(show).join(' ')),
  ])
  const console: unknown = Object.fromEntries(levels)
  Object.assign(globalThis, signalApi, {
    Analytics,
    LivePlugin,
    LivePluginType,
    UpdateType,
    analytics,
    signals,
    console,
  })

  /** Nobody awaits these results, so a rejection would go unseen. */
  function watch(result: unknown): void {
    if (result instanceof Promise) result.catch((error?: Error) => tell('error', String(error), error?.stack))
  }

  const operations: Record<string, (input: string) => unknown> = {
    user: (input) => (visitor = input),
    owner: showTo,
    load: () => typeof processSignal === 'function' && tell('stage', 'signal'),
    update: (input) => all.forEach((plugin) => watch(plugin.update(...(parse(input) as [object, boolean])))),
    reset: () => all.forEach((plugin) => watch(plugin.reset())),
    flush: () => all.forEach((plugin) => watch(plugin.flush())),
    signal: (input) => watch(processSignal!(remember(input), { analytics, signals })),
    remember,
    forget,
  }

  return (operation, input) => {
    const plugins = stages.get(operation)
    eventInHand = plugins ? input : ''
    if (plugins) return stringify(withTextIds(runPlugins(plugins, parse(input) as Event)))
    operations[operation]?.(input)
    return ''
  }
}
