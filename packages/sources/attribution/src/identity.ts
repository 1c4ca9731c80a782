import type { AnalyticsInstance } from '@x/core'

/** The parameters of the query, and of a query inside a hash route. */
const parametersOf = ({ search, hash }: URL): [string, string][] =>
  [search, /\?.*/.exec(hash)?.[0]]
    .flatMap((query) => [...new URLSearchParams(query)])
    .filter(([, value]) => value)

/** Takes the visitor from `an_uid`, `an_aid` and `an_trait_*`, or from the same with `ajs_`. */
export function identifyFromUrl(instance: AnalyticsInstance, url: URL): void {
  const given = parametersOf(url).flatMap(([parameter, value]) => {
    const field = /^(?:an|ajs)_(.+)/.exec(parameter)?.[1]
    return field ? [[field, value] as const] : []
  })
  const { uid, aid } = Object.fromEntries(given)
  const traits = given.flatMap(([field, value]) =>
    field.startsWith('trait_') ? [[field.slice(6), value]] : [],
  )
  if (aid) instance.setAnonymousId(aid)
  if (uid) void instance.identify(uid, Object.fromEntries(traits))
}
