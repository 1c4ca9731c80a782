// Redacts JSON inside text, token by token: the rest stays as it was written, and cut-off JSON is read too.
import { isPairValue, NAME_KEYS, placeOfPair, ROOT, type Enter, type Place } from '../place'

const START = /[{[]\s*"[^"]{0,200}"\s*[:,\]]|^"[{[]\\"/g
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[{}[\],:]|[^\s"{}[\],:]+(?: +[^\s"{}[\],:]+)*/g
const COLON = /\s*:/y
/** The name in `filter={…}`. */
const NAME_BEFORE = /([\w.-]+)['"]?\s?[=:]\s?$/
const NAME_LENGTH = 64

export interface JsonReader {
  enter: Enter
  /** Redacts what stands around the JSON. */
  outside(text: string): string
  /** Redacts a key or value. `wasEscaped` says that it had escapes which may hide something. */
  inside(text: string, place: Place, wasEscaped: boolean): string
}

export const hasJson = (text: string): boolean => text.includes('"') && text.search(START) >= 0

function unquote(token: string): string {
  try {
    return JSON.parse(token) as string
  } catch {
    return token.replace(/^"|"$/g, '')
  }
}

function redactToken(token: string, place: Place, { inside }: JsonReader): string {
  if (/^(true|false|null)$/.test(token)) return token
  const text = token[0] === '"' ? unquote(token) : token
  const clean = inside(text, place, token.includes('\\u'))
  return clean === text ? token : JSON.stringify(clean)
}

/** An open object or array. */
interface Level {
  place: Place
  /** The latest key, and the place of its value. */
  member?: { key: string; place: Place }
  /** What members such as `name` have said, for a `value` that follows them. */
  names?: Record<string, string>
}

/** The place of the value that starts with `token`. */
function placeOf(token: string, { place, member, names = {} }: Level, { enter }: JsonReader): Place {
  if (!member) return place
  const isPair = isPairValue(member.key, /^-?\d/.test(token) ? Number(token) : token.slice(1, -1))
  return isPair ? placeOfPair(enter, member.place, names) : member.place
}

function readKey(token: string, level: Level, reader: JsonReader): string {
  const key = unquote(token)
  level.member = { key, place: reader.enter(level.place, key) }
  return redactToken(token, ROOT, reader)
}

function readScalar(token: string, level: Level, reader: JsonReader): string {
  if (level.member && NAME_KEYS.includes(level.member.key))
    (level.names ??= {})[level.member.key] = unquote(token)
  return redactToken(token, placeOf(token, level, reader), reader)
}

/** Reads from `start` until the brackets close or the text ends. */
function redactValue(
  text: string,
  start: number,
  place: Place,
  reader: JsonReader,
): [clean: string, end: number] {
  // Its own copy, since a string inside may hold JSON too.
  const tokens = new RegExp(TOKEN)
  const levels: Level[] = [{ place }]
  let result = ''
  let done = (tokens.lastIndex = start)
  for (let match; (match = tokens.exec(text));) {
    const level = levels.at(-1)!
    let token = match[0]
    COLON.lastIndex = tokens.lastIndex
    if (token === '{' || token === '[') levels.push({ place: placeOf(token, level, reader) })
    else if (token === '}' || token === ']') levels.pop()
    else if (token[0] === '"' && COLON.test(text)) token = readKey(token, level, reader)
    else if (token !== ':' && token !== ',') token = readScalar(token, level, reader)
    result += text.slice(done, match.index) + token
    done = tokens.lastIndex
    if (levels.length === 1) break
  }
  return [result, done]
}

export function redactJson(text: string, place: Place, reader: JsonReader): string {
  const starts = new RegExp(START)
  let result = ''
  let done = 0
  for (let match; (match = starts.exec(text)); starts.lastIndex = done) {
    const before = text.slice(done, match.index)
    const name = NAME_BEFORE.exec(before.slice(-NAME_LENGTH))?.[1]
    const [clean, end] = redactValue(text, match.index, name ? reader.enter(place, name) : place, reader)
    result += reader.outside(before) + clean
    done = end
  }
  return result + reader.outside(text.slice(done))
}
