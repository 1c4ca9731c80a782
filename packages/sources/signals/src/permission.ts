import type { Abort, AnalyticsInstance } from '@x/core'

const REFUSAL: Abort = { abort: {} }
const abort = (): Abort => REFUSAL

export const isDisabled = (instance: AnalyticsInstance, target: string): boolean =>
  instance.getState('plugins')[target]?.enabled === false

/**
 * Whether the plugin `target` is disabled, or a gate refuses it. The core asks gates only until a plugin is
 * initialized, but consent can be withdrawn and given again at any time after that.
 */
export function isRefused(instance: AnalyticsInstance, target: string): boolean {
  const plugins = instance.getState('plugins')
  return Object.entries(plugins).some(([path, { enabled, config }]) =>
    enabled
      ? instance.find(path)?.gate?.({ target, payload: undefined, plugins, config, instance, abort }) ===
        REFUSAL
      : path === target,
  )
}
