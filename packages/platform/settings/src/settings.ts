import type { CallArgs, Plugin } from '@x/core'
import { callHooks } from '@x/core/kit'
import { cacheKey } from './cache'
import { resolveOptions, type SettingsOptions } from './options'
import { compilePlan } from './plan'
import { copyOf, type Settings } from './shape'
import { Source } from './source'
import { destinationSwitch } from './switches'

/** What `settings()` returns. */
type SettingsPlugin<Name extends string> = Plugin<{ url: string }> & {
  name: Name
  methods: {
    /** The settings in force, once the first `update` has been dispatched. */
    ready(): Promise<Settings>
    /** Downloads now, and resolves to the settings in force afterwards. A failure is an `error` event. */
    refresh(): Promise<Settings>
  }
}

/** Fetches remote settings, hands them to plugins in `update`, and switches destinations and events by them. */
export function settings<const Name extends string = 'settings'>(
  options: SettingsOptions<Name>,
): SettingsPlugin<NoInfer<Name>> {
  const resolved = resolveOptions(options)
  const { name, url } = resolved
  let current = resolved.defaults
  let applyPlan = compilePlan(current.plan)
  let isOn: ((destination: string) => boolean) | undefined
  let source: Source | undefined
  let settle: () => void
  const settled = new Promise<void>((resolve) => (settle = resolve))
  const ready = (): Promise<Settings> => settled.then(() => copyOf(current))

  // A Start hook for each call, planned or not, is what makes events wait for `initialize`.
  function onEvent(args: CallArgs): unknown {
    source?.noteEvent()
    return applyPlan(args)
  }

  return {
    ...callHooks('Start', onEvent),
    name: name as Name,
    config: { url },
    stage: 'before',
    methods: { ready, refresh: () => Promise.resolve(source?.refresh()).then(ready) },

    initialize({ instance }) {
      isOn = undefined
      source = new Source(resolved, instance, (next) => {
        const initial = !isOn
        current = next
        applyPlan = compilePlan(next.plan)
        isOn = destinationSwitch(next, resolved.onlyIfListed)
        instance.dispatch({ type: 'update', settings: copyOf(next), initial })
        settle()
      })
      return source.start()
    },

    gate({ target, plugins, abort }) {
      if (!plugins[target]?.destination) return
      if (!isOn) return false
      if (!isOn(target)) return abort('switched off in the settings')
    },

    online: () => source?.retry(),

    purge({ payload, instance }) {
      if (payload.plugins.includes(name)) instance.storage.removeItem(cacheKey(url))
    },

    teardown() {
      source?.stop()
      settle()
    },
  }
}
