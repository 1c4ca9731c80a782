import type { HookArgs } from '@x/core'
import { report } from '@x/core/kit'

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
      if (!instance.getState('plugins')[target]?.destination)
        report(instance, name, `no destination is named "${target}"`)
    }
  })
}
