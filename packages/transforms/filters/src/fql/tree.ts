import type { Path } from '../path'

/** An expression, parsed from FQL text or read from Segment's IR. `op` is an operator or a function. */
export type Node =
  | { kind: 'value'; value: unknown }
  | { kind: 'path'; path: Path }
  | { kind: 'list'; items: Node[] }
  | { kind: 'call'; op: string; args: Node[] }

/** The most characters in an expression or a glob. */
export const MAX_LENGTH = 10_000

/** The most levels of parentheses, lists, calls and `!`. */
export const MAX_DEPTH = 64
