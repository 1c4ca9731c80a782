import { normalizeText } from '@x/core/kit'
import { isContainer } from '../path'
import { isSameText } from '../text'
import { compileGlob } from './glob'

/** Its declared parameters are the arguments that it needs. */
type Operation = (...values: unknown[]) => unknown

const onText =
  (convert: (text: string) => string): Operation =>
  (value) =>
    typeof value === 'string' ? convert(value) : null

const onNumbers =
  (holds: (left: number, right: number) => boolean): Operation =>
  (left, right) =>
    typeof left === 'number' && typeof right === 'number' && holds(left, right)

function equal(left: unknown, right: unknown): boolean {
  if (typeof left === 'string') return typeof right === 'string' && isSameText(left, right)
  if (left === right) return true
  return isContainer(left) && isContainer(right) && isSameText(JSON.stringify(left), JSON.stringify(right))
}

function isIn(item: unknown, list: unknown): boolean {
  if (!Array.isArray(list)) return false
  if (list.includes(item)) return true
  if (typeof item !== 'string') return false
  const wanted = normalizeText(item)
  return list.some((other) => typeof other === 'string' && normalizeText(other) === wanted)
}

function byteLength(text: string): number {
  let bytes = text.length
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    // Each half of a surrogate pair is two of the character's four bytes.
    if (unit > 0x7f) bytes += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2
  }
  return bytes
}

function length(value: unknown): number {
  if (typeof value === 'string') return byteLength(value)
  if (Array.isArray(value)) return value.length
  return value === null ? 0 : NaN
}

function typeOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'list'
  return typeof value === 'boolean' ? 'bool' : typeof value
}

function toBool(value: unknown): boolean {
  if (typeof value === 'string') return !/^(false|0|)$/i.test(value)
  return Array.isArray(value) ? value.length > 0 : Boolean(value)
}

function toNumber(value: unknown): number | null {
  const number = typeof value === 'string' && /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i.test(value) ? +value : value
  return Number.isFinite(number) ? (number as number) : null
}

function versionOf(value: unknown): number[] | undefined {
  const parts = typeof value === 'string' ? value.split('.').map((part) => parseInt(part, 10)) : [NaN]
  return parts.length > 3 || parts.includes(NaN) ? undefined : parts
}

function semver(left: unknown, operator: unknown, right: unknown): unknown {
  const [a, b] = [versionOf(left), versionOf(right)]
  if (!a || !b) return false
  const order = [0, 1, 2].map((index) => (a[index] ?? 0) - (b[index] ?? 0)).find(Boolean) ?? 0
  return COMPARISONS.get(operator as string)?.(order, 0) ?? false
}

export const COMPARISONS = new Map<string, Operation>(
  Object.entries<Operation>({
    '=': equal,
    '!=': (left, right) => !equal(left, right),
    '<': onNumbers((left, right) => left < right),
    '<=': onNumbers((left, right) => left <= right),
    '>': onNumbers((left, right) => left > right),
    '>=': onNumbers((left, right) => left >= right),
    in: isIn,
  }),
)

export const FUNCTIONS = new Map<string, Operation>(
  Object.entries<Operation>({
    contains: (text, part) =>
      typeof text === 'string' &&
      typeof part === 'string' &&
      normalizeText(text).includes(normalizeText(part)),
    match: (text, glob) => typeof text === 'string' && typeof glob === 'string' && compileGlob(glob)(text),
    length,
    typeof: typeOf,
    lowercase: onText((text) => text.toLowerCase()),
    uppercase: onText((text) => text.toUpperCase()),
    titlecase: onText((text) => text.replace(/(?:^|\s)\S/gu, (start) => start.toUpperCase())),
    snakecase: onText((text) => text.replaceAll(' ', '_')),
    kebabcase: onText((text) => text.replaceAll(' ', '-')),
    bool: toBool,
    string: (value) => (typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value)),
    number: toNumber,
    semver,
  }),
)
