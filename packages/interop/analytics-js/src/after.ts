// End hooks also run when a receipt says `held`, which may be ahead of the transforms. `after` plugins must not.
import { snapshot, type AnyPlugin, type Payload } from '@x/core'
import { callHooks } from '@x/core/kit'
import { messageIdOf } from './calls'
import type { StepArgs } from './run'

/** An event that is dropped while it is waited for leaves its entry behind. */
const MAX_EVENTS = 10_000

/** Calls `run` with the event that has ended: at once if it has passed the transforms, or else when it has. */
export type WhenTransformed = (ended: Payload, run: (payload: Payload) => unknown) => unknown

/** `core` must be in the instance before the event starts. */
export function watchTransforms(name: string): { core: AnyPlugin; whenTransformed: WhenTransformed } {
  const events = new Map<string, 'transformed' | ((payload: Payload) => unknown)[]>()

  function note(id: string, state: NonNullable<ReturnType<typeof events.get>>): void {
    events.set(id, state)
    if (events.size > MAX_EVENTS) events.delete(events.keys().next().value!)
  }

  function passed({ payload }: StepArgs): void {
    const { rid } = payload.meta
    const waiting = events.get(rid)
    if (!Array.isArray(waiting)) return note(rid, 'transformed')
    events.delete(rid)
    for (const run of waiting) {
      const copy = snapshot(payload)
      // The destinations go first.
      queueMicrotask(() => run(copy))
    }
  }

  function ended({ payload }: { payload: Payload }): void {
    const { rid } = payload.meta
    if (events.get(rid) === 'transformed') queueMicrotask(() => events.delete(rid))
  }

  return {
    core: {
      name,
      // A step with `to` follows all the transforms that are for everyone, but needs a destination to run.
      plugins: [{ name: 'transformed', to: () => true, ...callHooks('Start', passed) }],
      // Without a destination nothing is held, so the End hooks are on time.
      ...callHooks('Start', (args: StepArgs) => void (args.destinations.length || passed(args))),
      ...callHooks('End', ended),
    },
    whenTransformed(payload, run) {
      const id = messageIdOf(payload)
      const state = events.get(id) ?? []
      return state === 'transformed' ? run(payload) : note(id, [...state, run])
    },
  }
}
