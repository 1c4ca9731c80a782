import type { Effect, Limits, Reply } from '../protocol'
import { scriptError } from './errors'

const LEVELS = ['log', 'info', 'debug', 'warn', 'error'] as const

export interface Result {
  /** JSON, or empty if the script changed nothing. */
  output: string
  /** The script's calls on `analytics`, in order. */
  calls: [method: string, ...args: unknown[]][]
  error?: Error
}

/** A script can bend what is serialized, for instance by a `toJSON` on arrays. */
function parseEffect(json: string): Effect[] {
  try {
    const effect: unknown = JSON.parse(json)
    return Array.isArray(effect) && typeof effect[1] === 'string' ? [effect as Effect] : []
  } catch {
    return []
  }
}

/** Prints what the script logged, notes the stages that it added to, and returns the rest. */
export function readReply(
  reply: Reply,
  operation: string,
  stages: Map<string, string>,
  options: Limits & { name: string },
): Result {
  if (typeof reply === 'string') return { output: reply, calls: [] }
  const calls: Result['calls'] = []
  let { failure } = reply
  for (const [kind, name, ...rest] of reply.effects.flatMap(parseEffect)) {
    const text = typeof rest[0] === 'string' ? rest[0] : ''
    if (kind === 'call') calls.push([name, ...rest])
    else if (kind === 'stage') stages.set(name, text)
    else if (kind === 'error') failure ??= { message: name, stack: text }
    else console[LEVELS.find((level) => level === name) ?? 'log'](`[${options.name}]`, text)
  }
  return {
    output: reply.output,
    // The calls of a runaway would flood the destinations.
    calls: failure?.limit ? [] : calls,
    error: failure && scriptError(failure, operation, options),
  }
}
