import { CALLS, type AnalyticsInstance, type AnyPlugin, type Call, type Data, type HookArgs } from '@x/core'
import type { CallArgs, DestinationArgs, Payload, Plugin } from '@x/core'
import { createCache, type Cache } from './bundle/cache'
import { MAX_SCRIPT_SIZE } from './bundle/download'
import { Loader, type LiveStatus } from './bundle/loader'
import { readOptions, type LiveOptions } from './options'
import { Scripts } from './scripts'
import { Stages } from './stages'

/** `analytics.plugins.live`. */
export interface LiveMethods {
  /** Replaces the running script with this source. If it does not load, rejects with a `LiveScriptError` and replaces nothing. */
  load(source: string): Promise<void>
  /** Downloads the script again, and replaces the running one if it has changed. */
  reload(): Promise<void>
  /** Which script is running. */
  status(): LiveStatus
}

type Args<Fields = Payload> = HookArgs<Fields, object>

interface Running {
  instance: AnalyticsInstance
  scripts: Scripts
  stages: Stages
  loader: Loader
  cache: Cache
  companions: AnyPlugin[]
  started?: Promise<void>
}

const onEachCall = (suffix: string, hook: (call: Call) => unknown): object =>
  Object.fromEntries(CALLS.map((call) => [call + suffix, hook(call)]))

/** Runs JavaScript transforms, delivered at run time, in a sandbox. */
export function live<const Name extends string = 'live'>(
  given: LiveOptions<Name> = {},
): Plugin<{ url?: string }> & { name: Name; methods: LiveMethods } {
  const options = readOptions(given)
  const { name } = options
  let running: Running | undefined

  function use(): Running {
    if (!running) throw new Error(`${name}: the plugin is not running. Add it to an instance, and enable it`)
    return running
  }

  function start({ instance }: { instance: AnalyticsInstance }): Promise<void> | undefined {
    if (!running) return
    if (running.started) return running.started
    const { loader, scripts } = running
    const { settings } = instance.plugins as { settings?: { ready?(): Promise<object> } }
    // A plugin that is added late has missed the first `update`.
    const ready = settings?.ready?.().then((current) => scripts.hasSettings || update(current))
    return (running.started = loader.start(ready).finally(() => scripts.started()))
  }

  function update(settings: object): void {
    running?.scripts.update(settings)
    running?.loader.offer((settings as Data).edgeFunction)
  }

  /**
   * A plugin has one place in the route, and a script needs three. An event keeps the route that it had at its
   * call, even while the script is on its way, so the other two are there from the start. The one for
   * destinations comes last, where it splits no pipeline.
   */
  function addCompanions(instance: AnalyticsInstance, stages: Stages, alone: boolean): AnyPlugin[] {
    const free = (base: string, count: number = 1): string => {
      const candidate = count > 1 ? `${base}-${count}` : base
      return instance.find(candidate) ? free(base, count + 1) : candidate
    }
    const before = (args: CallArgs): unknown =>
      args.plugins[name]?.enabled && args.payload.options.plugins?.[name] !== false
        ? stages.before(args)
        : undefined
    const companions: AnyPlugin[] = [
      {
        name: free(`${name}-destinations`),
        ...onEachCall(':*', () => (args: DestinationArgs) => stages.destination(args)),
      },
    ]
    if (alone) {
      companions.push({
        name: free(`${name}-before`),
        stage: 'before',
        initialize: start,
        ...onEachCall('Start', () => before),
      })
    }
    for (const companion of companions) void instance.add(companion)
    return companions
  }

  const plugin = {
    name: name as Name,
    config: { url: options.url },
    bootstrap({ instance, config }: HookArgs<AnyPlugin, { url?: string }>): void {
      if (running) throw new Error(`${name}: this plugin is in use. Call live() once for each instance`)
      const scripts = new Scripts(options, instance)
      const stages = new Stages(scripts, options.required)
      const cache = createCache(options, instance, scripts.report)
      const loader = new Loader(options, {
        cache,
        swap: (source, commit) => scripts.swap(source, commit),
        // Signals leave out the address in a plugin's `config.url`.
        fetching: (url) => (config.url = url),
        report: scripts.report,
      })
      const alone = instance.find(name)?.methods === plugin.methods && name in instance.getState('plugins')
      running = { instance, scripts, stages, loader, cache, companions: [] }
      running.companions = addCompanions(instance, stages, alone)
    },
    initialize: start,
    ...onEachCall('Start', () => (args: CallArgs) => running?.stages.enrichment(args)),
    ...onEachCall('End', (call) => (args: Args) => running?.stages.after(args, call)),
    update: ({ payload }: Args<{ settings: object }>): void => update(payload.settings),
    signal: ({ payload }: Args<{ signal: object }>): void =>
      running?.scripts.signal(JSON.stringify(payload.signal)),
    online: (): void => running?.loader.retry(),
    reset(): void {
      running?.scripts.forgetSignals()
      void running?.scripts.tell('reset')
    },
    purge({ payload }: Args<{ plugins: string[] }>): void {
      running?.scripts.forgetSignals()
      if (payload.plugins.includes(name)) void running?.cache.erase()
    },
    async flush(): Promise<void> {
      await running?.scripts.tell('flush', '', running.scripts.signalsDone)
    },
    teardown({ instance }: Args<object>): void {
      running?.loader.close()
      running?.scripts.close()
      for (const companion of running?.companions ?? []) void instance.remove(companion.name)
      running = undefined
    },
    methods: {
      async load(source: string): Promise<void> {
        if (typeof source !== 'string' || source.length > MAX_SCRIPT_SIZE) {
          throw new TypeError(`${name}: load takes JavaScript source, as a string of up to 1 MiB`)
        }
        await start(use())
        await use().loader.load(source)
      },
      reload: async (): Promise<void> => use().loader.reload(),
      status: (): LiveStatus => ({ from: 'none', ...running?.loader.status }),
    },
  }
  return plugin
}
