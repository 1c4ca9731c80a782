// Email addresses in any script. The search starts at each `@` and looks a bounded way to each side.
import type { Finder, Span } from './search'

const MAX_NAME = 96
const MAX_DOMAIN = 255

const AT =
  / @ (?=[\w-]{1,63}\.(?:com|org|net)\b)|@|&#(?:64|x40);| ?[[({](?:at|arroba)[\])}] ?| at (?=[\w-]{1,63} dot (?:com|org|net|co|edu|[a-z]{2})\b)/gi

/** These scripts put no space between words, so a change of script is where an address starts or ends. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー`
const LETTER = String.raw`\p{L}\p{M}\u200c\u200d`
const SPACED = `(?:(?![${UNSPACED}])[${LETTER}\\d_-])`

const SPACED_NAME = `(?:[${UNSPACED}]{1,16}[._])?${SPACED}(?:${SPACED}|[.+'’]){0,${MAX_NAME}}`
const UNSPACED_NAME = String.raw`(?:[${LETTER}]{1,16}[._])?[${UNSPACED}]{1,16}[\d._-]{0,16}`

/** Sticky, and used at the `@`: a lookbehind reads backwards from there, once. */
const NAME = new RegExp(`(?<=("[^"@]{1,64}"|${UNSPACED_NAME}|${SPACED_NAME}))`, 'uy')
const DOT = String.raw`(?:\.|,(?=com\b)| ?[\[(]dot[\])] ?| dot )`
const DOMAIN = new RegExp(
  String.raw`^(?:${SPACED}+${DOT})+(?:xn--[\w-]+|(?:(?![\d_-])${SPACED}){2,})|^(?:[${LETTER}\d-]+\.)+[${LETTER}]{2,}`,
  'iu',
)
/** File names such as logo@2x.png and getty@tty1.service, and versions such as next@15.0.0-canary.rc. */
const NO_DOMAIN = /^\d(\.\d+)?x\.|^v?\d+\.\d+\.\d|\.(png|jpe?g|gif|svg|webp|js|css|service)$/

/** What comes before the `@` in `postgres://user:password@host`, which is for the token pattern. */
const LOGIN = /:\/\/[^\s/:@]*:[^\s/?#]+$/

export const findEmails: Finder = (text, key) => {
  // What a visitor typed into an email field is theirs, even with a slip in it.
  if (/e_?mail(_address)?$/.test(key) && /^[^\s@]+(?: [^\s@]+)?@[^\s@]+$/.test(text))
    return [[0, text.length]]
  const spans: Span[] = []
  for (const { 0: at, index } of text.matchAll(AT)) {
    const start = index + at.length
    const domain = DOMAIN.exec(text.slice(start, start + MAX_DOMAIN))?.[0]
    if (!domain || NO_DOMAIN.test(domain)) continue
    NAME.lastIndex = index
    const name = NAME.exec(text)?.[1]
    const end = start + domain.length
    const isRepository = name === 'git' && text[end] === ':'
    const isLogin = LOGIN.test(text.slice(Math.max(0, index - MAX_NAME), index))
    if (name && !isRepository && !isLogin) spans.push([index - name.length, end])
  }
  return spans
}
