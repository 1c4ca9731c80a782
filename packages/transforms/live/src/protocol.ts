// What the page, the worker and the code inside QuickJS say to each other. Only text crosses into QuickJS.

export interface Limits {
  timeLimit: number
  memoryLimit: number
}

/**
 * An operation and its input. The operation is `load`, `update`, `reset`, `flush`, `signal`, `remember`,
 * `forget`, `wait` (which does nothing), or a stage: `before`, `enrichment`, `after`, `to:<destination key>` or
 * `after:<destination key>`. A job that is about no event names its user, as JSON.
 */
export type Job = [operation: string, input: string, user?: string, owner?: Owner]

/** Whose signals a job may find: the ids of a request or scope, as JSON, or `VISITOR`. */
export type Owner = string

/** The instance's own user. In a page, that is nearly always the owner. */
export const VISITOR: Owner = ''

/**
 * The first message has the limits and, where memory can be shared, a count of the jobs that are done but not yet
 * answered. Each later one has jobs, and the user for those that name none.
 */
export type Request = (Limits & { unsent?: Int32Array }) | { user: string; jobs: Job[] }

/** What a script did besides returning. */
export type Effect = [kind: 'log' | 'call' | 'stage' | 'error', name: string, ...rest: unknown[]]

export interface Failure {
  message: string
  stack?: string
  /** The script passed this limit, and its engine cannot be used again. */
  limit?: 'time' | 'memory' | 'stack' | 'output'
}

/** One for the limits, then one for each job. Text is the whole of a usual reply: JSON, or empty for no change. */
export type Reply = string | { output: string; effects: string[]; failure?: Failure }

/** The file name that the script's frames have in a stack. */
export const SCRIPT_FILE = 'live-script.js'

export const STACK_LIMIT = 128 * 1024

/** The share of the memory limit, in characters of JSON, that buffered signals may take. */
export const signalSpace = (memoryLimit: number): number => memoryLimit / 32

/** Loading includes compiling, so it gets longer. */
export const timeFor = (operation: string, { timeLimit }: Limits): number =>
  operation === 'load' ? timeLimit * 4 : timeLimit

// Taken from source and built in, so that scripts name destinations as filters do without that package installed.
export { destinationKey } from '../../../interop/segment-spec/src/destination-key'
