// Asks the plugins that may hold or drop on behalf of others.
import type { HookRunner } from '../hooks/runner'
import type { Message } from '../payload/message'
import { isEnabled, type PluginEntry } from '../plugins/entry'
import type { Routes } from '../routing/routes'
import type { Outcome } from '../types/payload'

/** The gates' objection to handing `target` this payload or, without one, to initializing it. */
export type AskGates = (target: PluginEntry, payload?: Message) => Outcome | undefined

export const createGates =
  (routes: Routes, hooks: HookRunner): AskGates =>
  (target, payload) => {
    let held: Outcome | undefined
    for (const gate of routes.of('gate').targets) {
      if (gate === target || !isEnabled(gate)) continue
      const result = hooks.ask(gate, 'gate', { payload, destinations: [target.path] })
      // A drop outranks a hold, so the later gates are still asked after one.
      if (result.kind === 'stopped') return result.outcome
      if (result.value === false) held = { status: 'held', by: gate.name }
    }
    return held
  }
