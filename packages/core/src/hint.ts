import { safely } from './bus'
import type { Engine, Message } from './types/engine'
import type { Data } from './types/payload'

/** Warns if a destination's hook returned a changed payload, as if it were a transform. */
export const hintAtPipeline = (engine: Engine, name: string, before: Message, returned: unknown): unknown =>
  safely(engine, before.type, () => {
    const { properties = before.properties, traits = before.traits, event = before.event } = returned as Data
    if (JSON.stringify({ ...before, properties, traits, event }) === JSON.stringify(before)) return
    console.warn(`[@x] ${name}: no destination sees the payload that ${before.type} returns. Use a pipeline.`)
  })
