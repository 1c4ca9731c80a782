import type { Abort, AnalyticsInstance } from '@x/core'

const REFUSAL: Abort = { abort: {} }

/**
 * Whether the plugin with this config is enabled, and no gate refuses it. The core asks gates only until a plugin
 * is initialized, but consent can be withdrawn and given again at any time after that.
 */
export function isAllowed(instance: AnalyticsInstance, own: object): boolean {
  const plugins = instance.getState('plugins')
  const enabled = Object.entries(plugins).filter(([, state]) => state.enabled)
  const target = enabled.find(([, { config }]) => config === own)?.[0]
  const abort = (): Abort => REFUSAL
  return (
    !!target &&
    enabled.every(
      ([path, { config }]) =>
        instance.find(path)?.gate?.({ target, payload: undefined, plugins, config, instance, abort }) !==
        REFUSAL,
    )
  )
}
