// Whether a rule's `key` or `path` names a place.
import type { RedactRule } from './rules'

/** The keys from the root to a value. An index is a number. */
export type Path = readonly (string | number)[]

/** `path` is missing for a name inside text. */
export type Matcher = (key: string, path?: Path) => boolean

/** One form for all spellings. A sign at the start stays, since `_id` and `$email` are not `id` and `email`. */
export const canonical = (key: string): string =>
  key
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=[^_ -])[_ -]+|]/g, '')
    .replaceAll('[', '.')

/** A form field's name may hold its parents too, as `user.email` and `user[email]` do. */
function matchName(name: string): Matcher {
  const wanted = canonical(name)
  return (key) => `.${canonical(key)}`.endsWith(`.${wanted}`)
}

const snakeCase = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[ -]/g, '_')
    .toLowerCase()

/** Tests the key in snake_case. An expression that is itself written in another style gets that style too. */
function matchExpression(expression: RegExp): Matcher {
  const letters = expression.source.replace(/\\[pP]{.*?}|\\[^s]|\[.*?]/g, '')
  const hasOwnStyle =
    expression.ignoreCase || /[A-Z -]|\\s/.test(letters) || /\[.*A-Z/.test(expression.source)
  return (key) => {
    const snake = snakeCase(key)
    const spellings = [snake, snakeCase(key.replace(/([A-Z])([A-Z][a-z]{2})/g, '$1_$2'))]
    if (hasOwnStyle)
      spellings.push(
        key,
        snake.replace(/(?<=.)_(.)/g, (_, first: string) => first.toUpperCase()),
      )
    return spellings.some((spelling) => spelling.search(expression) >= 0)
  }
}

/** `a.b[0]['c']` gives `a`, `b`, `0` and `c`. Empty brackets are `*`. */
export const partsOf = (path: string): string[] =>
  path
    .normalize()
    .replaceAll('[]', '.*')
    .replace(/\[['"]?([^[\]'"]*)['"]?]/g, '.$1')
    .split('.')

/** `**` stands for any number of keys, and a path with no `*` need not name an index. */
export function followsPath(parts: readonly string[], path: Path): boolean {
  const [key] = path
  if (key === undefined || !parts.length) return path.length === parts.length
  const rest = path.slice(1)
  if (parts[0] === '**' && (followsPath(parts.slice(1), path) || followsPath(parts, rest))) return true
  if (typeof key === 'number' && !parts.includes('*') && followsPath(parts, rest)) return true
  const own = parts[0] === '*' || parts[0] === '**' ? [parts[0]] : partsOf(String(key))
  return own.every((part, at) => part === parts[at]) && followsPath(parts.slice(own.length), rest)
}

export function matcherOf({ key, path }: RedactRule): Matcher | undefined {
  if (path) {
    const parts = partsOf(path)
    return (_, keys) => !!keys && followsPath(parts, keys)
  }
  if (!key) return undefined
  return typeof key === 'string' ? matchName(key) : matchExpression(key)
}
