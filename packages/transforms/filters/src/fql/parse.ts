import { splitPath } from '../path'
import { FqlError } from './error'
import { FUNCTIONS } from './functions'
import { Scanner, type Token } from './scanner'
import { MAX_DEPTH, MAX_LENGTH, type Node } from './tree'

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', 'in']
const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
])
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)$/
const OPERAND = 'a value, a path or a function'

/** Parses by recursive descent. From loosest to tightest: `or`, `and`, comparisons, `!`. */
export function parse(expression: string): Node {
  if (expression.length > MAX_LENGTH) {
    throw new FqlError(expression, MAX_LENGTH + 1, `at most ${MAX_LENGTH} characters`, `${expression.length}`)
  }
  if (expression.trim() === 'all') return { kind: 'value', value: true }
  const scanner = new Scanner(expression)
  const tree = either(scanner, 0)
  if (scanner.token.kind !== 'end') scanner.fail('an operator, `and`, `or` or the end')
  return tree
}

function joined(scanner: Scanner, op: string, part: () => Node): Node {
  const args = [part()]
  while (scanner.take(op)) args.push(part())
  return args.length > 1 ? { kind: 'call', op, args } : args[0]!
}

function either(scanner: Scanner, depth: number): Node {
  return joined(scanner, 'or', () => joined(scanner, 'and', () => comparison(scanner, depth)))
}

function comparison(scanner: Scanner, depth: number): Node {
  const left = operand(scanner, depth)
  if (!COMPARISONS.includes(scanner.token.text)) return left
  const op = scanner.advance().text
  const start = scanner.token
  const right = operand(scanner, depth)
  if (op === 'in' && right.kind !== 'list' && right.kind !== 'path') scanner.fail('a list or a path', start)
  if (COMPARISONS.includes(scanner.token.text)) scanner.fail('`and` or `or` between two comparisons')
  return { kind: 'call', op, args: [left, right] }
}

function operand(scanner: Scanner, depth: number): Node {
  if (depth > MAX_DEPTH) scanner.fail(`at most ${MAX_DEPTH} levels of nesting`)
  const token = scanner.advance()
  const { kind, text } = token
  if (kind === 'string') return { kind: 'value', value: text.slice(1, -1) }
  if (kind === 'word') return word(scanner, token, depth)
  if (text === '!') return { kind: 'call', op: '!', args: [operand(scanner, depth + 1)] }
  if (text === '[') return { kind: 'list', items: items(scanner, ']', depth) }
  if (text === '"' || text === "'") {
    throw new FqlError(scanner.expression, token.at + 1, `a closing ${text} for this string`, 'the end')
  }
  if (text !== '(') scanner.fail(OPERAND, token)
  const inner = either(scanner, depth + 1)
  return scanner.take(')') ? inner : scanner.fail('an operator or `)`')
}

function items(scanner: Scanner, closer: string, depth: number): Node[] {
  const found: Node[] = []
  if (scanner.take(closer)) return found
  do found.push(either(scanner, depth + 1))
  while (scanner.take(','))
  return scanner.take(closer) ? found : scanner.fail(`\`,\` or \`${closer}\``)
}

function word(scanner: Scanner, token: Token, depth: number): Node {
  const { text } = token
  if (LITERALS.has(text)) return { kind: 'value', value: LITERALS.get(text) }
  if (['and', 'or', 'in'].includes(text)) scanner.fail(OPERAND, token)
  if (/^[\d+.-]/.test(text)) {
    return NUMBER.test(text)
      ? { kind: 'value', value: Number(text) }
      : scanner.fail('a number, or text in quotes', token)
  }
  if (scanner.take('(')) return call(scanner, token, depth)

  const path = splitPath(text)
  if (path.includes('')) scanner.fail('a key after each dot', token)
  const next = scanner.token
  if (next.kind === 'symbol' && next.at === token.at + text.length && !/^[!<>=,)\]"']/.test(next.text)) {
    scanner.fail('a backslash before this character in a path, or a dot before an index')
  }
  return { kind: 'path', path }
}

function call(scanner: Scanner, name: Token, depth: number): Node {
  const op = name.text
  const arity = FUNCTIONS.get(op)?.length ?? scanner.fail(`one of ${[...FUNCTIONS.keys()].join(', ')}`, name)
  const args = items(scanner, ')', depth)
  if (args.length !== arity) {
    const expected = `${arity} argument${arity > 1 ? 's' : ''} for ${op}`
    throw new FqlError(scanner.expression, name.at + 1, expected, `${args.length}`)
  }
  return { kind: 'call', op, args }
}
