// Warnings about a destination whose hook acts as if it were a transform.
import type { HookResult } from '../hooks/runner'
import type { Message } from '../payload/message'
import type { PluginEntry } from '../plugins/entry'
import type { Data } from '../types/payload'

/** Warns if the hook returned a changed payload. */
export function hintAtPipeline({ name }: PluginEntry, before: Message, returned: unknown): void {
  const { properties = before.properties, traits = before.traits, event = before.event } = returned as Data
  if (JSON.stringify({ ...before, properties, traits, event }) === JSON.stringify(before)) return
  console.warn(`[@x] ${name}: no destination sees the payload that ${before.type} returns. Use a pipeline.`)
}

/** In `analytics`, a destination that returns `{ abort: true }` stops the later ones. This warns once of each. */
export function createAbortHint(): (destination: PluginEntry, verb: string, result: HookResult) => void {
  const warned = new WeakSet<PluginEntry>()
  return (destination, verb, { value }) => {
    const abort = (value as Data | undefined)?.abort
    // The `abort` function gives an object, and is the way for a destination to refuse an event itself.
    if (!abort || typeof abort === 'object' || warned.has(destination)) return
    warned.add(destination)
    console.warn(
      `[@x] ${destination.name}: an abort in ${verb} stops no other destination. Move it to ${verb}Start.`,
    )
  }
}
