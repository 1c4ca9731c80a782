// The request in progress, as the plugin with a `scope` hook supplies it.
import type { Emitter } from '../events/emitter'
import type { HookRunner } from '../hooks/runner'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Routes } from '../routing/routes'
import type { Scope } from '../types/payload'

export interface Requests {
  /** The scope of the request that the running code is part of, if it is part of one. */
  current(): Scope | undefined
  /** Runs `task` as part of this request, or of none. */
  enter(request: Scope | undefined, task: () => void): void
}

export function createRequests(routes: Routes, hooks: HookRunner, emitter: Emitter): Requests {
  /**
   * Stands in for a supplier that has no `enterScope`, until that names another user than it did `outside`. It
   * cannot last beyond an `await`.
   */
  let entered: { request: Scope | undefined; outside: Scope | undefined } | undefined

  const findSupplier = (): PluginEntry | undefined => routes.of('scope').targets.find(isEnabled)

  /** What the supplier says, where no call depends on it and so a failure needs no report. */
  function peek(): Scope | undefined {
    const supplier = findSupplier()
    const result = supplier && hooks.run(supplier, 'scope', { isQuiet: true })
    return result instanceof Promise ? undefined : (result?.value as Scope | undefined)
  }

  function current(): Scope | undefined {
    if (entered) {
      const supplied = peek()
      return supplied?.userId && supplied.userId !== entered.outside?.userId ? supplied : entered.request
    }
    const supplier = findSupplier()
    if (!supplier) return undefined
    const result = hooks.ask(supplier, 'scope', {})
    // After a failure the call is about no one, rather than about the wrong user.
    return result.kind === 'stopped' ? {} : ((result.value as Scope | undefined) ?? undefined)
  }

  function enterAlone(request: Scope | undefined, task: () => void): void {
    const outer = entered
    entered = { request, outside: peek() }
    try {
      task()
    } finally {
      entered = outer
    }
  }

  function enter(request: Scope | undefined, task: () => void): void {
    const supplier = findSupplier()
    if (!supplier?.plugin.enterScope) return enterAlone(request, task)
    let hasRun = false
    try {
      supplier.plugin.enterScope(request, () => {
        hasRun = true
        task()
      })
    } catch (thrown) {
      if (hasRun) throw thrown
      enterAlone(request, () => emitter.report(supplier.name, thrown, { hook: 'enterScope' }))
    }
    // A faulty supplier must not cost the event.
    if (!hasRun) enterAlone(request, task)
  }

  return { current, enter }
}
