import { normalizeText } from '@x/core/kit'
import { read } from '../path'
import { COMPARISONS, FUNCTIONS } from './functions'
import { compileGlob } from './glob'
import { parse } from './parse'
import type { Node } from './tree'

/** A condition on an event in Segment's shape. */
export type Predicate = (event: object) => boolean

type Evaluate = (event: object) => unknown

/** Compiles FQL to a predicate on an event in Segment's shape. Throws an `FqlError` if it does not parse. */
export function compileFql(expression: string): (event: object) => boolean {
  if (typeof expression !== 'string') throw new TypeError('compileFql: expected FQL text')
  return condition(parse(normalizeText(expression)))
}

/** Only `true` holds: a string, a number or null in a condition's place does not. */
export function condition(node: Node): Predicate {
  const evaluate = compile(node)
  return (event) => evaluate(event) === true
}

function compile(node: Node): Evaluate {
  switch (node.kind) {
    case 'value':
      return () => node.value
    case 'path': {
      const { path } = node
      // Rules are written for the event as JSON, where a Date is a string.
      return (event) => {
        const value = read(event, path) ?? null
        return value instanceof Date ? value.toJSON() : value
      }
    }
    case 'list': {
      const items = node.items.map(compile)
      const list: Evaluate = (event) => items.map((item) => item(event))
      if (node.items.some(({ kind }) => kind !== 'value')) return list
      const constant = list({})
      return () => constant
    }
    case 'call':
      return compileCall(node.op, node.args)
  }
}

function compileCall(op: string, args: Node[]): Evaluate {
  const operands = args.map(compile)
  if (op === 'and' || op === 'or') {
    const decisive = op === 'or'
    return (event) => {
      for (const operand of operands) if ((operand(event) === true) === decisive) return decisive
      return !decisive
    }
  }

  const operation =
    op === '!' ? (value: unknown) => value !== true : (COMPARISONS.get(op) ?? FUNCTIONS.get(op))
  if (!operation) throw new Error(`the operator "${op}" is unknown`)
  if (operation.length !== args.length) throw new Error(`"${op}" takes ${operation.length} operands`)

  const [first, second, third] = operands as [Evaluate, Evaluate?, Evaluate?]
  const pattern = args[1]
  if (op === 'match' && pattern?.kind === 'value' && typeof pattern.value === 'string') {
    const matches = compileGlob(pattern.value)
    return (event) => {
      const text = first(event)
      return typeof text === 'string' && matches(text)
    }
  }
  return (event) => operation(first(event), second?.(event), third?.(event))
}
