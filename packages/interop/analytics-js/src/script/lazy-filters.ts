// Stands in for `filters()`, which most sources have no rules for, and fetches it once the settings have some.
import type { AnyPlugin, HookArgs } from '@x/core'
import { callHooks } from '@x/core/kit'
import type { Settings } from '@x/settings'
import { andThen } from '../run'
import { forward } from './forward'

type Update = HookArgs<{ settings: Settings }, object>

const hasRules = ({ filters, middlewareSettings }: Settings): boolean =>
  !!(filters?.length || middlewareSettings?.routingRules?.length)

export function lazyFilters(
  settingsReady: Promise<unknown>,
  load: () => Promise<() => AnyPlugin>,
): AnyPlugin {
  let real: AnyPlugin | undefined
  /** There while the filters are on their way. */
  let loading: Promise<void> | undefined
  let latest: Update

  async function fetchFilters(): Promise<void> {
    real = (await load())()
    loading = undefined
    forward(real, 'bootstrap', latest)
    forward(real, 'update', latest)
  }

  return {
    name: 'filters',
    update(args: Update) {
      latest = args
      if (real) forward(real, 'update', args)
      else if (hasRules(args.payload.settings)) loading ??= fetchFilters()
    },
    initialize: () => settingsReady.then(() => loading),
    ...callHooks(':*', (args) => andThen(loading, () => forward(real, `${args.call}:*`, args))),
    teardown: (args) => forward(real, 'teardown', args),
  }
}
