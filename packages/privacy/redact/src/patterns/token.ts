// What gives access: keys in a known format, and secrets that their key or the words before them give away.
import { namesPassword, namesSecret, wordsOf } from '../keys'
import { CODE_LABEL, LINKS } from '../labels'
import { labelAt, search, spansOf, type Finder, type Span } from './search'

const PREFIXES =
  '(?:[ps]k\\.)?eyJ|[sr]k_(?:live|test)_|whsec_|sk-(?:proj|ant|svcacct|admin|or)-|gh[pousr]_|' +
  'github_pat_|glpat-|xox.-|AIza|ya29\\.|SG\\.|shp(?:at|ss)_|do[opr]_v1_|pypi-Ag|GOCSPX-|sq0...-'

const FORMATS = [
  new RegExp(String.raw`\b(?:${PREFIXES})[\w.~+/=-]{16,}`, 'g'),
  /\b(?:sk-|npm_|hf_)[A-Za-z\d]{20,}|\bA[KS]IA[A-Z\d]{16}\b/g,
  // Many services say in a key's prefix what it is.
  /\b[a-z]{2,10}_(?:[A-Za-z\d]{1,32}_)?(?:secret|pat|api|token)_(?=\w{0,32}\d)[A-Za-z\d]{20}[\w-]*/g,
  // A Telegram bot's token, and one of Meta's.
  /(?<!\d)\d{8,10}:AA[\w-]{33}|\bEAA[A-Za-z\d]{80,}/g,
  // After the name of a scheme, ordinary words have neither a digit nor a capital inside them.
  /\b(?:[Bb]earer|BEARER)[ +](?=[\w.~+/-]{1,64}[\dA-Z=])[\w.~+/=-]{16,}/g,
  /\b(?:Basic|Token) (?=\w{1,64}[\dA-Z=])[A-Za-z\d]{14}[\w+/=]+/g,
  /(authorization: ?(?:basic|bearer|token) )[\w.~+/=-]+/gi,
  /-----BEGIN[A-Z ]{0,20} PRIVATE KEY-----[^-]*(?:-----END[A-Z ]{0,32}-----)?/g,
  // A password's hash, and a login or secret in an address or a command.
  /\$(?:2[aby]|argon2id?)\$[\w$=,.+/]{20,}/g,
  /(:\/\/)[^\s/:@]{0,64}:[^\s/?#]{1,128}(?=@)/g,
  /( (?:-u|--user) )[^\s:]{1,64}:\S+/g,
  /(hooks\.slack\.com\/services\/|discord\.com\/api\/webhooks\/)[\w/-]+/g,
  // A link that signs in or sets a new password, and the code in a text message.
  /(\/(?:reset|reset[_-]password|password[_-]reset|verify|verify-email|magic-link)\/)(?=[\w-]{0,64}\d[a-z])[\w-]{20,}/gi,
  /\b\d{4,8}(?= is your (?:\w+ ){0,2}(?:code|OTP|PIN)\b)|(?<=(?:code|[Uu]se) )\d{4,8}(?= to (?:sign in|log ?in|verify))/g,
]

/** Keys that hold a secret only if it looks random. */
const VAGUE_KEY =
  /^(key|code|tokens)$|(^|_)cookies(_|$)|(^|_)(auth|verifier|assertion|saml_?response|^sid|sig|signature(_\d+)?|(app|session|client|consumer|account|subscription)_?key|(oob|reset|login)_?code)$/
const PARAMETER = /(?<=[?&#;])([\w.-]{1,40})=([^\s&#;?"']{16,})/g
const isRandom = (text: string): boolean =>
  !!text.match(/[a-z\d]{16,}/gi)?.some((word) => /\d/.test(word) && /\D/.test(word))

/** A UUID is an id under a key, but may be a secret in a link or after a word such as "token". */
const isOpaque = (text: string): boolean => isRandom(text) || /^\w{8}(-\w{4}){3}-\w{12}\b/.test(text)

/** Under any other `…_key`, only a long word in mixed case counts. Hashes and ids seldom have both cases. */
const isServiceKey = (text: string, key: string): boolean =>
  /(?<!public|idempotency|cache)_key$/.test(key) && /^(?=.*[a-z])(?=.*[A-Z])[\w+=-]{32,}$/.test(text)

/** The word after a colon or `is`. A list of cookies counts as one. */
const STATED = /(?<=(?::|\bis) {0,2})[^\s:"'[{](?:[^\s"']|(?<=;) (?=[\w-]{1,64}=)){2,}/g
/** A word in quotes, or with both letters and digits, which needs no colon to be taken for a secret. */
const MIXED =
  /(?<=[ 是は]["']?)(?=[!-~]{0,32}(?:[a-z]{2}\d|\d[a-z]))[^\s"']{6,}|(?<=\w ["'])[^\s"']{6,}(?=["'])/gi
const NO_SECRET = /^(required|missing|invalid|incorrect|wrong|empty|expired|null|undefined|true|false)\b/i

const SHORT_CODE = /(?<![\w.-])(?:\d{4,8}|\d{3} \d{3}|(?<=cv[cv]\W{1,2})\d{3})(?![\w-]|\.\d)/gi

const findInParameters = (text: string): Span[] =>
  [...text.matchAll(PARAMETER)]
    .filter(([, name, value]) => isOpaque(value!) && VAGUE_KEY.test(wordsOf(name!)))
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

const findMixed = (text: string): Span[] =>
  spansOf(text, MIXED).filter(([start, end]) => {
    const label = labelAt(text, start, '').replace(LINKS, '')
    return isOpaque(text.slice(start, end)) ? namesSecret(label) : namesPassword(label)
  })

export const findTokens: Finder = (text, key) => {
  if ((VAGUE_KEY.test(key) || isServiceKey(text, key)) && isRandom(text)) return [[0, text.length]]
  return [
    ...FORMATS.flatMap((format) => spansOf(text, format)),
    ...findInParameters(text),
    ...findStated(text),
    ...findMixed(text),
    ...search(text, SHORT_CODE, (_, index) => CODE_LABEL.test(labelAt(text, index, key))),
  ]
}
