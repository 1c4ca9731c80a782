import type { AnalyticsInstance, Payload, Scope } from '@x/core'
import { choiceIn, readChoice, stamp, writeChoice } from './categories'
import type { Keeper } from './keeper'
import type { Policy } from './policy'

/**
 * Decides each event by itself. Destinations and their queues serve all visitors, so no one's choice may hold
 * them up or purge them.
 */
export function serverKeeper(instance: AnalyticsInstance, policy: Policy): Keeper {
  let ownChoice = readChoice(instance)

  const request = (): Scope | undefined =>
    Object.keys(instance.getState('plugins'))
      .map((path) => instance.find(path)?.scope?.())
      .find(Boolean)

  const isOwn = ({ anonymousId }: Payload): boolean =>
    !request() && !!anonymousId && anonymousId === instance.user().anonymousId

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
      const choice = choiceIn(payload.context) ?? (ownChoice && isOwn(payload) ? ownChoice : undefined)
      return choice && policy.resolve(choice)
    },
    gate({ target, payload, abort }) {
      if (!payload) return
      const categories = policy.resolve(choiceIn(payload.context))
      const refusal = policy.refusal(instance, target, categories)
      if (refusal) return abort(refusal)
      stamp(payload, categories)
    },
  }
}
