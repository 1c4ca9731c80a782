import type { HookArgs } from '@x/core'

/**
 * Reports each name that no destination has once the instance is ready, since a typo would otherwise switch
 * steps off in silence. A `ready` hook would miss a plugin that is added later.
 */
export function reportUnknown(
  name: string,
  names: readonly string[],
  { instance }: HookArgs<unknown, unknown>,
): void {
  instance.ready(() => {
    for (const target of names) {
      if (instance.getState('plugins')[target]?.destination) continue
      const error = new Error(`${name}: no destination is named "${target}"`)
      instance.dispatch({ type: 'error', plugin: name, error })
    }
  })
}
