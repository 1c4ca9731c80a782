// Holds the place of a plugin that cannot be made yet. Events wait for it, so the core keeps them if the page goes.
import { CALLS, type AnyPlugin } from '@x/core'
import { forward } from './forward'

/** The Segment destination's hooks, beside the two that start it. */
export const SEGMENT_HOOKS: string[] = [
  ...CALLS,
  ...['flush', 'online', 'disablePlugin', 'enablePlugin', 'purge', 'teardown', 'update'],
]

/** A plugin that has loaded when `coming` has, and then passes these hooks on to it. */
export function standIn(name: string, hooks: string[], coming: Promise<AnyPlugin>): AnyPlugin {
  let real: AnyPlugin | undefined
  return {
    ...Object.fromEntries(hooks.map((hook) => [hook, (args: object) => forward(real, hook, args)])),
    name,
    async initialize(args) {
      real = await coming
      forward(real, 'bootstrap', args)
      await forward(real, 'initialize', args)
    },
  }
}
