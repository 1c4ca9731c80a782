import type { HookArgs } from '@x/core'

/** One name or several. */
export type Names = string | readonly string[]

/** Whether an option holds one name or a list of them. */
export const areNames = (names: unknown): boolean => [names].flat().every((name) => typeof name === 'string')

/** Reports each name that no destination has, since a typo would otherwise switch steps off in silence. */
export function reportUnknown(
  plugin: string,
  names: readonly string[],
  { instance, plugins }: HookArgs<unknown, unknown>,
): void {
  for (const name of names) {
    if (plugins[name]?.destination) continue
    const error = new Error(`${plugin}: no destination is named "${name}"; check the spelling`)
    instance.dispatch({ type: 'error', plugin, error })
  }
}
