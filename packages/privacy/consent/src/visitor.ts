import { CONSTANTS, type AnalyticsInstance } from '@x/core'
import { CONSENT_KEY, readChoice, stamp, writeChoice, type Categories } from './categories'
import type { Keeper } from './keeper'
import { nameAt, type Policy } from './policy'
import { watchTabs } from './tabs'
import { Writes } from './writes'

/** Holds events, writes and initialization for one visitor, and carries out each change of mind. */
export function visitorKeeper(instance: AnalyticsInstance, policy: Policy, hasManager: boolean): Keeper {
  const writes = new Writes(instance)
  const tabs = watchTabs(followOtherTabs)
  let remembered = readChoice(instance)
  // A grant may have lapsed in the manager since it was remembered, so opt-in waits to hear from it.
  let choice = hasManager && !policy.optOut ? undefined : remembered
  let categories = resolve()
  /** The categories that were last carried out. */
  let applied: Categories | undefined
  /** The plugins that have had `consentChanged` for `categories`. */
  let told = new Set<string>()
  /** The id that held events carry, and the one that another tab stored first. */
  let superseded: [held: unknown, stored: unknown] | undefined
  let started = false
  let closed = false

  function resolve(): Categories | undefined {
    return choice || policy.optOut ? policy.resolve(choice) : undefined
  }

  const same = (a?: Categories, b?: Categories): boolean => JSON.stringify(a) === JSON.stringify(b)

  function withdraw(now: Categories, before?: Categories): void {
    const plugins = Object.keys(instance.getState('plugins'))
      .filter(
        (path) => policy.refusal(instance, path, now) && !(before && policy.refusal(instance, path, before)),
      )
      .map((path) => nameAt(instance, path))
    if (plugins.length) instance.dispatch({ type: 'purge', plugins })
    if (policy.allowsStorage(now)) return
    // Ids may be left from before the choice was asked for, or from before it changed on another subdomain.
    if (
      policy.allowsStorage(before) ||
      Object.values(CONSTANTS).some((key) => instance.storage.getItem(key))
    ) {
      void instance.reset()
    }
    writes.erase()
  }

  function release(): void {
    const held = writes.heldValue(CONSTANTS.ANON_ID)
    writes.replay()
    if (held) superseded = [held, instance.storage.getItem(CONSTANTS.ANON_ID) ?? held]
  }

  function announce(): void {
    const now = categories
    const plugins = Object.entries(instance.getState('plugins')).filter(([, { enabled }]) => enabled)
    if (!now || plugins.every(([path]) => told.has(path))) return
    instance.dispatch({ type: 'consentChanged', categories: { ...now } })
    // A hook may have changed the choice again.
    if (now !== categories) return
    told = new Set(plugins.map(([path]) => path))
    instance.recheckGates()
  }

  /** Waits for `start`, so that every plugin has had its `bootstrap`. */
  function apply(): void {
    if (!started || closed || !categories) return
    const before = applied
    applied = categories
    if (before !== categories) withdraw(categories, before)
    if (policy.allowsStorage(categories)) release()
    // After the ids, so that a tab that sees the choice finds them too.
    if (choice && !same(choice, remembered)) {
      writeChoice(instance, choice)
      remembered = readChoice(instance)
      tabs.notify()
    }
    announce()
  }

  function choose(next: Categories): void {
    choice = next
    if (!same(categories, resolve())) {
      categories = resolve()
      told = new Set()
    }
    apply()
  }

  function followOtherTabs(): void {
    const stored = readChoice(instance)
    if (stored && !same(stored, remembered)) choose((remembered = stored))
  }

  return {
    get: () => choice,
    set(changes) {
      followOtherTabs()
      choose({ ...choice, ...changes })
    },
    categoriesFor() {
      followOtherTabs()
      return categories
    },
    gate({ target, payload, plugins, abort }) {
      if (!plugins[target]?.destination && !policy.governs(instance, target)) return
      const refusal = policy.refusal(instance, target, categories ?? policy.resolve())
      if (!categories) return refusal ? false : undefined
      if (refusal) return abort(refusal)
      if (!told.has(target)) {
        // It was added or enabled after the last announcement. A gate itself must not dispatch.
        queueMicrotask(apply)
        return false
      }
      if (!payload) return
      stamp(payload, categories)
      if (superseded && payload.anonymousId === superseded[0]) payload.anonymousId = superseded[1] as string
    },
    start() {
      started = true
      apply()
    },
    onWrite({ payload, abort }) {
      if (payload.key === CONSENT_KEY) return
      if (policy.allowsStorage(categories)) return writes.pass(payload.key)
      writes.hold(payload)
      return abort('no consent to storage')
    },
    onRemove: (key) => writes.forget(key),
    close() {
      closed = true
      tabs.close()
    },
  }
}
