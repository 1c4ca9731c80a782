// What gives access: keys in a known format, and secrets that their key or the words before them give away.
import { namesPassword, namesSecret, wordsOf } from '../keys'
import { labelAt, search, spansOf, type Finder, type Span } from './search'

const PREFIXES =
  'eyJ|[sr]k_(?:live|test)_|whsec_|sk-(?:proj|ant|svcacct|admin|or)-|gh[pousr]_|github_pat_|glpat-|xox.-|AIza|ya29\\.|SG\\.|shp(?:at|ss)_'

const FORMATS = [
  new RegExp(String.raw`\b(?:${PREFIXES})[\w.~+/=-]{16,}`, 'g'),
  /\b(?:sk-|npm_|hf_)[A-Za-z\d]{20,}|\bA[KS]IA[A-Z\d]{16}\b/g,
  // After the name of a scheme, ordinary words have neither a digit nor a capital inside them.
  /\b(?:[Bb]earer|BEARER)[ +](?=[\w.~+/-]{1,64}[\dA-Z=])[\w.~+/=-]{16,}/g,
  /\b(?:Basic|Token) (?=\w{1,64}[\dA-Z=])[A-Za-z\d]{14}[\w+/=]+/g,
  /-----BEGIN[A-Z ]{0,20} PRIVATE KEY-----[^-]*(?:-----END[A-Z ]{0,32}-----)?/g,
  // A password's hash, and a login in an address or a command.
  /\$(?:2[aby]|argon2id?)\$[\w$=,.+/]{20,}/g,
  /(:\/\/)[^\s/:@]{0,64}:[^\s/?#]{1,128}(?=@)/g,
  /( (?:-u|--user) )[^\s:]{1,64}:\S+/g,
  // The link that sets a new password, and the code in a text message.
  /(\/(?:reset[_-]password|password[/_-]reset)\/)(?=[\w-]{0,64}\d)[\w-]{20,}/g,
  /\b\d{4,8}(?= is your (?:\w+ ){0,2}(?:code|OTP|PIN)\b)/g,
]

/** Keys that hold a secret only if it looks random. */
const VAGUE_KEY =
  /^(key|code|sid|tokens|cookies)$|(^|_)(auth|sig|signature|(app|session|client|consumer|account|subscription)_?key|(oob|reset|login)_?code)$/
const PARAMETER = /(?<=[?&#;])([\w.-]{1,40})=([^\s&#;?"']{16,})/g
const isRandom = (text: string): boolean =>
  !!text.match(/[a-z\d]{16,}/gi)?.some((word) => /\d/.test(word) && /\D/.test(word))

/** The word after a colon or `is`. A list of cookies counts as one. */
const STATED = /(?<=(?::|\bis) {0,2})[^\s:"'[{](?:[^\s"']|(?<=;) (?=[\w-]{1,64}=)){2,}/g
const NO_SECRET = /^(required|missing|invalid|incorrect|wrong|empty|expired|null|undefined|true|false)\b/i

const SHORT_CODE = /(?<![\w.-])(?:\d{4,8}|(?<=cv[cv]\W{1,2})\d{3})(?![\w-]|\.\d)/gi
const SHORT_CODE_LABEL = /(^|_)(pin|otp|cv[cv]|(verification|security|pin|otp|sms|login)_?code)(_is)?$/

const findInParameters = (text: string): Span[] =>
  [...text.matchAll(PARAMETER)]
    .filter(([, name, value]) => isRandom(value!) && VAGUE_KEY.test(wordsOf(name!)))
    .map(({ 0: whole, 1: name, index }) => [index + name!.length + 1, index + whole.length])

function findStated(text: string): Span[] {
  return spansOf(text, STATED).filter(([start, end]) => {
    const label = labelAt(text, start, '').replace(/_is$/, '')
    if (!namesSecret(label)) return false
    const word = text.slice(start, end)
    if (/[^\p{L}.,;!?)-]/u.test(word)) return true
    // A plain word may be prose. After "password:" and at the end of a line, that is the smaller risk.
    const endsLine = !/^ /.test(text.charAt(end)) && text.slice(Math.max(0, start - 3), start).includes(':')
    return endsLine && namesPassword(label) && !NO_SECRET.test(word)
  })
}

export const findTokens: Finder = (text, key) => {
  if (VAGUE_KEY.test(key) && isRandom(text)) return [[0, text.length]]
  return [
    ...FORMATS.flatMap((format) => spansOf(text, format)),
    ...findInParameters(text),
    ...findStated(text),
    ...search(text, SHORT_CODE, (_, index) => SHORT_CODE_LABEL.test(labelAt(text, index, key))),
  ]
}
