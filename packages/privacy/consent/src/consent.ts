import type { AnalyticsInstance, CallArgs, Plugin } from '@x/core'
import { callHooks, report } from '@x/core/kit'
import { visitorKeeper } from './visitor'
import { isCategories, stamp, type Categories } from './categories'
import type { Keeper } from './keeper'
import { checkOptions, type ConsentOptions } from './options'
import { createPolicy, nameAt } from './policy'
import { serverKeeper } from './server'

declare module '@x/core' {
  interface BusEvents {
    /** The visitor's consent, before any destination is initialized and on each change. */
    consentChanged: { categories: Record<string, boolean> }
  }
}

type Methods = {
  /** Grants or refuses the given categories, and keeps the others as they are. */
  set(categories: Categories): void
  /** Each category's state, or `undefined` until the visitor has chosen. */
  get(): Categories | undefined
}

/** Holds events, storage and vendor scripts until the visitor consents, and purges on withdrawal. */
export function consent<const Name extends string = 'consent'>(
  options: ConsentOptions<Name> = {},
): Plugin & { name: NoInfer<Name>; methods: Methods } {
  const { name = 'consent' as Name, destinations = {}, manager } = options
  checkOptions(name, options)
  const policy = createPolicy(options)
  let keeper: Keeper | undefined
  /** The app's own instance. The one that a hook gets may be bound to one visitor. */
  let unscoped: AnalyticsInstance | undefined
  /** Making the keeper reads storage, and whoever watches storage may ask the gate in turn. */
  let isReading = false
  let disconnect: Promise<unknown> | undefined
  let stopWaiting: (() => void) | undefined

  function set(to: Keeper, categories: Categories): void {
    if (!isCategories(categories)) {
      throw new TypeError(`${name}: set() takes true or false for each category, such as { analytics: true }`)
    }
    to.set(categories)
  }

  /** Made on first use: a plugin earlier in the list may write or track before this one's `bootstrap`. */
  function keeperOf(given: AnalyticsInstance): Keeper {
    if (keeper) return keeper
    const instance = unscoped ?? given
    if (typeof window === 'undefined') return (keeper = serverKeeper(instance, policy))
    isReading = true
    const created = (keeper = visitorKeeper(instance, policy, !!manager))
    isReading = false
    disconnect = (async () => manager?.((categories) => set(created, categories)))().catch((cause: unknown) =>
      report(instance, name, `"manager" failed: ${String(cause)}`, { cause }),
    )
    return created
  }

  function reportUnknownNames(instance: AnalyticsInstance): void {
    const known = Object.keys(instance.getState('plugins')).flatMap((path) => [path, nameAt(instance, path)])
    for (const listed of Object.keys(destinations).filter((listed) => !known.includes(listed))) {
      const names = [...new Set(known)].join(', ')
      report(instance, name, `"destinations" names "${listed}", but the plugins are ${names}`)
    }
  }

  // A known refusal drops here already, so that no transform sees the event for that destination.
  function transform({ payload, instance, destinations, abort }: CallArgs): unknown {
    const categories = keeperOf(instance).categoriesFor(payload)
    if (!categories) return
    stamp(payload, categories)
    const refusal = (path: string): string | undefined => policy.refusal(instance, path, categories)
    const refused = destinations.filter(refusal)
    if (refused.length) return abort([...new Set(refused.map(refusal))].join(', '), refused)
  }

  const methods: Methods & ThisType<{ instance: AnalyticsInstance }> = {
    set(categories) {
      set(keeperOf(this.instance), categories)
    },
    get() {
      const choice = keeperOf(this.instance).get()
      return choice && policy.resolve(choice)
    },
  }

  return {
    name,
    methods,
    stage: 'before',
    ...callHooks('Start', transform),
    gate: (args) => !isReading && keeperOf(args.instance).gate(args),
    setItemStart: (args) => keeperOf(args.instance).onWrite?.(args),
    removeItemStart: ({ instance, payload }) => keeperOf(instance).onRemove?.(payload.key),
    registerPlugins: ({ instance }) => keeperOf(instance).start?.(),
    bootstrap({ instance }) {
      unscoped = instance
      // A plugin that starts disabled is enabled without a `registerPlugins`.
      queueMicrotask(() => keeperOf(instance).start?.())
      stopWaiting = instance.ready(() => reportUnknownNames(instance))
    },
    teardown() {
      stopWaiting?.()
      keeper?.close?.()
      // Not awaited: a manager that never answers must not hold up `close`.
      void disconnect?.then((stop) => typeof stop === 'function' && stop())
    },
  }
}
