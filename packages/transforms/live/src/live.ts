import type { AnalyticsInstance, CallArgs, Data, HookArgs, Payload, Plugin } from '@x/core'
import { callHooks } from '@x/core/kit'
import { createCache, type Cache } from './bundle/cache'
import { MAX_SCRIPT_SIZE } from './bundle/download'
import { Loader, type LiveStatus } from './bundle/loader'
import type { Ids } from './calls'
import { addCompanions } from './companions'
import { flushScript } from './flush'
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

type Config = { url?: string }
type Args<Fields = object> = HookArgs<Fields, Config>

interface Running {
  instance: AnalyticsInstance
  scripts: Scripts
  stages: Stages
  loader: Loader
  cache: Cache
  removeCompanions?(): void
  started?: Promise<void>
}

/** Runs JavaScript transforms, delivered at run time, in a sandbox. */
export function live<const Name extends string = 'live'>(
  given: LiveOptions<Name> = {},
): Plugin<Config> & { name: NoInfer<Name>; methods: LiveMethods } {
  const options = readOptions(given)
  const { name } = options
  let running: Running | undefined

  function use(): Running {
    if (!running) throw new Error(`${name}: the plugin is not running. Add it to an instance, and enable it`)
    return running
  }

  function start(): Promise<void> | undefined {
    if (!running || running.started) return running?.started
    const { instance, loader, scripts } = running
    const { settings } = instance.plugins as { settings?: { ready?(): Promise<object> } }
    // A plugin that is added late has missed the first `update`.
    const ready = settings?.ready?.().then((current) => scripts.hasSettings || update(current))
    return (running.started = loader.start(ready).finally(() => scripts.started()))
  }

  function update(settings: object): void {
    running?.scripts.update(settings)
    running?.loader.offer((settings as Data).edgeFunction)
  }

  function enrich(args: CallArgs<Payload, object>): unknown {
    const { loader, stages } = use()
    loader.noteEvent()
    return stages.enrichment(args)
  }

  const plugin = {
    name: name as Name,
    config: { url: options.url },
    bootstrap({ instance, config }: Args): void {
      if (running) throw new Error(`${name}: this plugin is in use. Call live() once for each instance`)
      const scripts = new Scripts(options, instance)
      const stages = new Stages(options, scripts)
      const cache = createCache(options, instance, scripts.report)
      const loader = new Loader(options, {
        cache,
        swap: (source, commit) => scripts.swap(source, commit),
        // Signals leave out the address in a plugin's `config.url`.
        fetching: (url) => (config.url = url),
        report: scripts.report,
      })
      running = { instance, scripts, stages, loader, cache }
      running.removeCompanions = addCompanions(instance, plugin, stages, start)
    },
    initialize: start,
    // The app's source does not show what a script changes, so the inspector must.
    showChanges: true as boolean,
    ...callHooks('Start', enrich),
    update: ({ payload }: Args<{ settings: object }>): void => update(payload.settings),
    signal: ({ payload }: Args<{ signal: object; user?: Ids }>): void =>
      running?.scripts.signal(JSON.stringify(payload.signal), payload.user),
    online: (): void => running?.loader.retry(),
    reset(): void {
      running?.scripts.forgetSignals()
      void running?.scripts.tell('reset')
    },
    userIdChanged: (): void => running?.scripts.forgetSignals(),
    signalsCleared: (): void => running?.scripts.forgetSignals(),
    purge({ payload }: Args<{ plugins: string[] }>): void {
      running?.scripts.forgetSignals()
      if (payload.plugins.includes(name)) void running?.cache.erase()
    },
    async flush({ payload }: Args<{ timeout: number }>): Promise<void> {
      if (running) await flushScript(running.scripts, running.stages.passages, payload.timeout)
    },
    teardown(): void {
      running?.loader.close()
      running?.scripts.close()
      running?.stages.passages.close()
      running?.removeCompanions?.()
      running = undefined
    },
    methods: {
      async load(source: string): Promise<void> {
        if (typeof source !== 'string' || source.length > MAX_SCRIPT_SIZE) {
          throw new TypeError(`${name}: load takes JavaScript source, as a string of up to 1 MiB`)
        }
        await start()
        await use().loader.load(source)
      },
      reload: async (): Promise<void> => use().loader.reload(),
      status: (): LiveStatus => ({ from: 'none', ...running?.loader.status }),
    },
  }
  return plugin
}
