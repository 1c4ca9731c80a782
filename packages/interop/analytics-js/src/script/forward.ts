import type { AnyPlugin } from '@x/core'

/** Runs a hook of a plugin that another stands in for, if it is there and has that hook. */
export const forward = (plugin: AnyPlugin | undefined, hook: string, args: object): unknown =>
  (plugin as Record<string, ((args: object) => unknown) | undefined> | undefined)?.[hook]?.(args)
