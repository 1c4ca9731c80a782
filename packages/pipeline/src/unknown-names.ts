import type { HookArgs } from '@x/core'
import { nearest, report } from '@x/core/kit'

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
    const plugins = instance.getState('plugins')
    const destinations = Object.keys(plugins).filter((path) => plugins[path]!.destination)
    for (const target of names.filter((target) => !destinations.includes(target))) {
      const meant = nearest(target, destinations)
      const hint = meant ? `. Did you mean "${meant}"?` : ''
      report(instance, name, `no destination is named "${target}"${hint}`)
    }
  })
}
