// Reads the model-labelled corpus, and scores a redactor on it.
//
// A line is a text, `key → text` or `key ⇒ JSON`. In a private line, « and » stand around each private part.
import { readFileSync } from 'node:fs'
import { unescape } from 'node:querystring'

type Redact = (value: unknown) => unknown

const linesOf = (name: string): string[] =>
  readFileSync(new URL(`corpus/${name}.txt`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('# '))

function valueOf(line: string): object {
  const [, key = 'note', arrow, text = line] = /^(.+?) ([→⇒]) (.*)$/.exec(line) ?? []
  return { [key]: arrow === '⇒' ? JSON.parse(text) : text }
}

function decoded(text: string): string {
  const once = unescape(text)
  return once === text ? text : decoded(once)
}

const lettersAndDigits = (text: string): string[] => decoded(text).match(/[\p{L}\p{N}]/gu) ?? []

const textOf = (value: unknown): string =>
  value && typeof value === 'object'
    ? Object.entries(value)
        .map(([key, member]) => `${Array.isArray(value) ? '' : key} ${textOf(member)}`)
        .join(' ')
    : String(value)

/** Caught means that no letter or digit of a private part is left. */
function isCaught(line: string, redact: Redact): boolean {
  const result = textOf(redact(valueOf(line.replace(/[«»]/g, ''))))
  const left = lettersAndDigits(decoded(result).replace(/\[redacted]( \d(?= \d))?/g, ''))
  const around = lettersAndDigits(`note ${line.replace(/«.*?»/g, '')}`)
  let at = 0
  return left.every((character) => (at = around.indexOf(character, at) + 1) > 0)
}

const isHarmed = (line: string, redact: Redact): boolean =>
  JSON.stringify(redact(valueOf(line))) !== JSON.stringify(valueOf(line))

export interface Score {
  privateCount: number
  harmlessCount: number
  missed: string[]
  harmed: string[]
}

/** `prefix` chooses the set: none for the one that the rules were tuned on, or `held-out-`. */
export function score(redact: Redact, prefix: string = ''): Score {
  const [secrets, harmless] = [linesOf(`${prefix}private`), linesOf(`${prefix}harmless`)]
  return {
    privateCount: secrets.length,
    harmlessCount: harmless.length,
    missed: secrets.filter((line) => !isCaught(line, redact)),
    harmed: harmless.filter((line) => isHarmed(line, redact)),
  }
}
