import { isObject } from '@x/core/kit'
import { splitPath } from '../path'
import { MAX_DEPTH, MAX_LENGTH, type Node } from './tree'

/** IR wraps each literal in an object, so it is several times as long as its text. */
const MAX_IR_LENGTH = 10 * MAX_LENGTH

function toNode(ir: unknown, depth: number): Node {
  if (depth > MAX_DEPTH) throw new RangeError(`its IR is nested more than ${MAX_DEPTH} levels deep`)
  const each = (items: unknown[]): Node[] => items.map((item) => toNode(item, depth + 1))

  if (typeof ir === 'string') return { kind: 'path', path: splitPath(ir) }
  if (Array.isArray(ir) && typeof ir[0] === 'string' && ir.length > 1) {
    return { kind: 'call', op: ir[0], args: each(ir.slice(1)) }
  }
  if (isObject(ir) && 'value' in ir) {
    return Array.isArray(ir.value)
      ? { kind: 'list', items: each(ir.value) }
      : { kind: 'value', value: ir.value }
  }
  throw new TypeError('its IR holds something that is no path, literal or operation')
}

/** Reads the JSON that Segment compiles FQL to. */
export function parseIr(json: string): Node {
  if (json.length > MAX_IR_LENGTH) throw new RangeError(`its IR is longer than ${MAX_IR_LENGTH} characters`)
  return toNode(JSON.parse(json), 0)
}
