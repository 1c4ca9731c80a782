// Deep copies of what the app and plugins hand over.
import { isFunction, isObject } from './kit/objects'
import type { Data } from './types/payload'

const MAX_LEVELS = 32
const MAX_VALUES = 100_000

/** The plain data that stands for an object of some class. */
function simplify(value: Data): unknown {
  if (value instanceof Map) return Object.fromEntries(value)
  if (value instanceof Set) return [...value]
  if (value instanceof Error) return { name: value.name, message: value.message }
  if (isFunction(value.toJSON) && !ArrayBuffer.isView(value)) return value.toJSON()
  // DOM nodes, windows and binary data are large, and no vendor can use them.
  const label = {}.toString.call(value)
  return label === '[object Object]' && !value.cloneNode ? value : label
}

/** One snapshot's progress: how many more values it may take, and the objects above the current one. */
interface Walk {
  room: number
  ancestors: unknown[]
}

const startWalk = (room: number): Walk => ({ room, ancestors: Array(4) })

function copy(value: unknown, level: number, walk: Walk): unknown {
  if (--walk.room < 0) throw new Error('Over 32 levels or 100,000 values')
  if (typeof value === 'object') return value && copyObject(value, level, walk)
  if (typeof value === 'bigint') return String(value)
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value
}

function copyObject(value: unknown, level: number, walk: Walk): unknown {
  const { ancestors } = walk
  for (let above = 0; above < level; above++) if (ancestors[above] === value) return '[Circular]'
  if (level > MAX_LEVELS) walk.room = 0
  ancestors[level++] = value
  if (!Array.isArray(value) && (value!.constructor !== Object || (value as Data).toJSON)) {
    if (value instanceof Date) return new Date(value)
    value = simplify(value as Data)
  }
  if (Array.isArray(value)) {
    const list: unknown[] = []
    for (const item of value) list.push(copy(item, level, walk))
    return list
  }
  return isObject(value) ? copyFields(value, level, walk) : copy(value, level, walk)
}

function copyFields(value: Data, level: number, walk: Walk): Data {
  const fields: Data = {}
  for (const key in value) {
    try {
      if (key !== '__proto__' && Object.prototype.hasOwnProperty.call(value, key))
        fields[key] = copy(value[key], level, walk)
    } catch (thrown) {
      // Anything but a limit comes from a getter or a proxy, and costs only that value.
      if (walk.room < 0) throw thrown
    }
  }
  return fields
}

/**
 * A deep copy made of JSON values and dates. A cycle becomes `[Circular]`, a BigInt its digits, a Map an object
 * and a Set an array; functions and symbols become `undefined`; throwing getters and `__proto__` are left out.
 * Throws only past 32 levels or 100,000 values.
 */
export function snapshot<Value>(root: Value): Value {
  return copy(root, 0, startWalk(MAX_VALUES)) as Value
}

/** Makes a snapshot of an object that is the core's own, in place. That spares V8 from building it key by key. */
export function snapshotInPlace(fields: Data): void {
  // The object itself counts as one value, as it does in `snapshot`.
  const walk = startWalk(MAX_VALUES - 1)
  for (const key in fields) {
    if (!Object.prototype.hasOwnProperty.call(fields, key)) continue
    const value = fields[key]
    const copied = copy(value, 1, walk)
    if (copied !== value) fields[key] = copied
  }
}

/**
 * Copies a payload that is a snapshot already. That needs no checks, so it is much faster than another snapshot. It
 * has a spread of its own, since V8 copies fast only where a spread meets few shapes.
 */
export const clonePayload = <Fields extends Data>(payload: Fields): Fields => deepen({ ...payload }) as Fields

/** Makes a shallow copy of a snapshot deep. */
function deepen(fields: Data): Data {
  for (const key in fields) {
    const value = fields[key]
    if (typeof value === 'object' && Object.prototype.hasOwnProperty.call(fields, key))
      fields[key] = clone(value)
  }
  return fields
}

function clone(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(clone)
  return value instanceof Date ? new Date(value) : deepen({ ...value })
}
