import { truncate } from '@x/core/kit'
import { SCRIPT_FILE, STACK_LIMIT, timeFor, type Failure, type Limits } from '../protocol'

/** An error of a script. Its message names the place too, when that is known. */
export interface LiveScriptError extends Error {
  line?: number
  column?: number
  /** The limit that the script passed. */
  limit?: 'time' | 'memory' | 'stack' | 'output'
}

const FRAME = new RegExp(`${SCRIPT_FILE}:(\\d+)(?::(\\d+))?`)

export function scriptError(
  { message, stack = '', limit }: Failure,
  operation: string,
  limits: Limits,
): LiveScriptError {
  const [, line, column] = FRAME.exec(stack) ?? []
  const sizes = {
    time: `${timeFor(operation, limits)} ms`,
    memory: `${Math.round(limits.memoryLimit / 2 ** 20)} MiB`,
    stack: `${STACK_LIMIT / 1024} KiB`,
    output: '1,000 calls and logs or 1 MB',
  }
  const what = limit
    ? `it passed the ${limit} limit of ${sizes[limit]} and was stopped`
    : truncate(message, 1000)
  const error: LiveScriptError = new Error(`The live script failed${line ? ` at line ${line}` : ''}: ${what}`)
  error.name = 'LiveScriptError'
  return Object.assign(error, line && { line: +line }, column && { column: +column }, limit && { limit })
}
