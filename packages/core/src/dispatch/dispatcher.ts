// The one way for every message, be it a call or a lifecycle event. Start reading at `send`.
import { withType, type Message } from '../payload/message'
import type { PluginEntry } from '../plugins/entry'
import type { Registry } from '../plugins/registry'
import type { Routes } from '../routing/routes'
import type { Data, Outcome } from '../types/payload'
import { Branch, type BranchNeeds } from './branch'
import { Dispatch, type DispatchNeeds, type DispatchOptions, type Done } from './dispatch'
import { QueuedEvent, type QueuedEventNeeds } from './queued-event'

interface Needs extends Omit<DispatchNeeds, 'end'>, BranchNeeds, QueuedEventNeeds {
  registry: Registry
  routes: Routes
}

/** Sends a message, and returns its place at each target. */
export type Send = (type: string, fields: Data, options?: DispatchOptions) => QueuedEvent[]

const wasRefused = (outcome: Outcome | undefined): boolean =>
  outcome?.status === 'dropped' || outcome?.status === 'failed'

export function createDispatcher(given: Needs): Send {
  const { emitter, frames, registry, routes } = given
  // Not a spread: V8 would give each instance's copy a shape of its own, and so drop optimized code.
  const needs = Object.assign(given, { end })

  function send(type: string, fields: Data, options: DispatchOptions = {}): QueuedEvent[] {
    const route = routes.of(type)
    // A call's payload was copied from the app's objects as it was built.
    const payload = route.call && fields.type === type ? (fields as Message) : withType(fields, type)
    const dispatch = new Dispatch(needs, route, payload, options)
    const skipped = skippedPlugins(dispatch)
    // Ordered: it takes its place in each target's queue before any hook can delay it.
    const events = reservePlaces(dispatch, skipped)
    dispatch.expectAnswers(events.length || 1)

    frames.enter(dispatch.frame, () => {
      if (route.endType) dispatch.notify(type, payload)
      // Transformed, and then copied for each target.
      new Branch(needs, dispatch, events, payload, skipped).run()
      dispatch.markSent()
      // Handed over, or held by an earlier event, a gate or a target that has not loaded.
      for (const event of events) event.advance()
      // Answered: when each target has an outcome, `end` runs.
      dispatch.countDown()
    })
    return events
  }

  /** The plugins that are switched off, or that `options.plugins` leaves out. */
  function skippedPlugins({ route, payload }: Dispatch): PluginEntry[] {
    const choice = payload.options?.plugins
    if (!choice) return route.disabled
    const isLeftOut = ({ name, state }: PluginEntry): boolean =>
      (choice[name] ?? (!state.destination || choice.all)) === false
    return [...route.disabled, ...registry.entries.filter(isLeftOut)]
  }

  function reservePlaces(dispatch: Dispatch, skipped: PluginEntry[]): QueuedEvent[] {
    const { only, outcomes } = dispatch.options
    const events: QueuedEvent[] = []
    for (const target of dispatch.route.targets) {
      if (outcomes && wasRefused(outcomes[target.path])) continue
      if (skipped.includes(target)) leaveOut(dispatch, target)
      else if (!only || only.includes(target)) events.push(new QueuedEvent(needs, dispatch, target))
    }
    return events
  }

  function leaveOut(dispatch: Dispatch, target: PluginEntry): void {
    const reason = dispatch.route.disabled.includes(target) ? 'Disabled' : 'Left out by options.plugins'
    const outcome: Outcome = { status: 'dropped', by: 'core', reason }
    dispatch.outcomes[target.path] = outcome
    dispatch.beginTrace(target, 'receipt')?.({ destinations: [target.path], outcome })
  }

  /** Runs the End hooks, and then answers the sender. */
  function end({ route, payload, options, frame, outcomes }: Dispatch): void {
    const { endType, call } = route
    if (!endType) return options.onDone?.({ payload })
    if (!emitter.isInUse && !routes.of(endType).targets.length)
      return options.onDone?.({ payload: withType(payload, endType), destinations: outcomes })
    const onDone: Done = (result) => options.onDone?.({ payload: result.payload, destinations: outcomes })
    const { depth, origin } = frame
    send(endType, payload, { depth, origin, scope: options.scope, outcomes: call && outcomes, onDone })
  }

  return send
}
