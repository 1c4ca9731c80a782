import type { AnalyticsInstance, Payload, Privacy, Scope } from '@x/core'
import { choiceIn, readChoice, stamp, writeChoice, type Categories } from './categories'
import type { Keeper } from './keeper'
import type { Policy } from './policy'

/**
 * Decides each event by itself. Destinations and their queues serve all visitors, so no one's choice may hold
 * them up or purge them.
 */
export function serverKeeper(instance: AnalyticsInstance, policy: Policy): Keeper {
  let ownChoice = readChoice(instance)

  const request = (): Scope | undefined => instance.currentScope()

  const isOwn = ({ anonymousId }: Payload): boolean =>
    !request() && !!anonymousId && anonymousId === instance.getState('user').anonymousId

  /** The choice that the call had. Steps can add refusals to it, but no grant. */
  function choiceFor(payload: Payload): Categories | undefined {
    const atCall = choiceIn(instance.privacy()) ?? (isOwn(payload) ? ownChoice : undefined)
    // A job that serves no request has no cookie, so a step may look the choice up.
    if (!atCall && !request()) return choiceIn(payload.context)
    const stated = (payload.context as Privacy | undefined)?.consent?.categoryPreferences
    const refusals = Object.entries(stated ?? {}).filter(([, granted]) => granted === false)
    return atCall || refusals.length ? { ...atCall, ...Object.fromEntries(refusals) } : undefined
  }

  return {
    get() {
      const scope = request()
      return scope ? choiceIn(scope.context) : ownChoice
    },
    set(categories) {
      const scope = request()
      if (scope) stamp(scope, { ...choiceIn(scope.context), ...categories })
      else writeChoice(instance, (ownChoice = { ...ownChoice, ...categories }))
    },
    categoriesFor(payload) {
      const choice = choiceFor(payload)
      return choice && policy.resolve(choice)
    },
    gate({ target, payload, abort }) {
      // Plugins are initialized for all visitors. A recorder that asks during a request gets that visitor's answer.
      if (!payload && !request() && !instance.privacy().consent) return
      const categories = policy.resolve(payload ? choiceFor(payload) : choiceIn(instance.privacy()))
      const refusal = policy.refusal(instance, target, categories)
      if (refusal) return abort(refusal)
      if (payload) stamp(payload, categories)
    },
  }
}
