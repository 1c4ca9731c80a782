// Redacts names with values inside text: the parameters of a URL or form, and quoted values in logs and markup.
import { placeOfPair, ROOT, type Enter, type Place } from '../place'
import { replacement } from '../rules'

/** A word, and its `=` if it names a parameter. Forms nest names, as in `user[password]=`, encoded or not. */
const NAME = /((?:[\p{L}\p{M}\w.$[\]-]|%(?:5[BD]|[89A-F][\dA-F]))+)(=)?/giu

/** What leads up to a value in quotes or in a tag, with its name. Each starts at a sign, and looks back from there. */
const QUOTED =
  /(?:=>?|:)(?<=([\p{L}\w.-]{1,64})(?:\\?['"]|&quot;)? ?(?:=>?|:)) ?(\\?['"]|&quot;)|>(?<=<([\w:.-]{1,64})(?: [^<>]{0,96}["'])?>)/gu

const ATTRIBUTE = /(\w+)=["']([^"']*)/g
const TAG_LENGTH = 96

/** In markup, an earlier attribute may name the value, as in `<input name="password" value="…">`. */
function placeAt(text: string, index: number, name: string, enter: Enter): Place {
  const place = enter(ROOT, name)
  if (name !== 'value') return place
  const tag = text
    .slice(Math.max(0, index - TAG_LENGTH), index)
    .split('<')
    .pop()!
  return placeOfPair(
    enter,
    place,
    Object.fromEntries([...tag.matchAll(ATTRIBUTE)].map(([, key, value]) => [key!, value])),
  )
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // One stray % must not hide the well-formed escapes beside it.
    const bytesOf = (run: string): Uint8Array =>
      Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => new TextDecoder().decode(bytesOf(run)))
  }
}

/** Where the next `closer` is that no backslash escapes, or else the end. */
function endOf(text: string, closer: string, start: number): number {
  let end = text.indexOf(closer, start)
  while (end > 0 && text[end - 1] === '\\') end = text.indexOf(closer, end + 1)
  return end < 0 ? text.length : end
}

/** Passes the text between quoted private values through `between`. */
export function redactQuoted(text: string, enter: Enter, between: (text: string) => string): string {
  let result = ''
  let done = 0
  const lastClosingTag = text.lastIndexOf('</')
  for (const { 0: lead, 1: name, 2: quote = '</', 3: tag, index } of text.matchAll(QUOTED)) {
    const isPlaceholder = tag && index > lastClosingTag
    const { rule } = index < done || isPlaceholder ? ROOT : placeAt(text, index, (name ?? tag)!, enter)
    if (!rule || rule.action === 'keep') continue
    const start = index + lead.length
    const end = endOf(text, quote, start)
    const value = text.slice(start, end)
    // A parser's "Unexpected token: '}'" gives nothing away.
    if (/^\W?$/.test(value)) continue
    result += between(text.slice(done, index)) + lead + replacement(rule, value)
    done = end
  }
  return result + between(text.slice(done))
}

/** `name=value`, where only the first private name matters: the rest of the parameter is its value. */
export function redactParameter(
  parameter: string,
  enter: Enter,
  redactEncoded: (text: string, place: Place) => string,
): string {
  let place = ROOT
  for (const { 0: whole, 1: name, 2: equals, index } of parameter.matchAll(NAME)) {
    if (!equals) continue
    place = enter(ROOT, decode(name!))
    const start = index + whole.length
    const { rule } = place
    if (rule && rule.action !== 'keep' && start < parameter.length)
      return (
        redactEncoded(parameter.slice(0, start), ROOT) + replacement(rule, decode(parameter.slice(start)))
      )
  }
  return redactEncoded(parameter, { key: place.key })
}
