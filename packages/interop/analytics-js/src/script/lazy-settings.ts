// Stands in for `settings()` until its file is here.
import { CALLS, type AnyPlugin } from '@x/core'
import type { SettingsOptions } from '@x/settings'
import { forward } from './forward'
import type { CreateSettings, SettingsPlugin } from './source-settings'
import { standIn } from './stand-in'

/** The plugin's hooks, beside its gate and the two that start it. */
export const SETTINGS_HOOKS: string[] = [
  ...CALLS.map((call) => `${call}Start`),
  'online',
  'purge',
  'teardown',
]

export function lazySettings(options: SettingsOptions, loading: Promise<CreateSettings>): SettingsPlugin {
  let real: AnyPlugin | undefined
  const coming = loading.then((create) => (real = create(options)))
  return {
    ...standIn(options.name ?? 'settings', SETTINGS_HOOKS, coming),
    stage: 'before',
    // No destination may load before the settings have had their say.
    gate: (args) =>
      real ? (forward(real, 'gate', args) as boolean) : !args.plugins[args.target]?.destination,
    methods: {
      ready: async () => (await coming).methods.ready(),
      refresh: async () => (await coming).methods.refresh(),
    },
  }
}
