// What a key says about its value, however it is spelt.

/** Only the end of a longer key is read, since the last words say what the value is. */
const MAX_KEY = 80

const ONE_WORD = /^[a-z]{0,40}$/
const NOT_ASCII = /[^ -~]/

/**
 * The words of a key, in lower case and without accents, joined by `_`: `X-APIToken2` gives `x_api_token_2`.
 * `iPhone` is one word.
 */
export function wordsOf(key: string): string {
  if (ONE_WORD.test(key)) return key
  const end = key.slice(-MAX_KEY)
  const plain = NOT_ASCII.test(end)
    ? end
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize()
    : end
  return plain
    .replace(
      /(?<=\p{Ll})(?=\p{Lu})(?<!\bi)|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|[^\p{L}\p{M}\d]+/gu,
      '_',
    )
    .replace(/^_|_$/g, '')
    .toLowerCase()
}

/**
 * Tests how a key's words end. `stems` count inside a word too, as in `csrftoken`, and `words` only by themselves,
 * since `iphone` is no phone number. In both, a space stands for an optional break between words. `tail` follows either.
 */
export const endingIn = (stems: string, words: string, tail: string = ''): RegExp =>
  new RegExp(`(?:${stems}|(?<![a-zа-я])(?:${words}))${tail}$`.replaceAll(' ', '_?'))

const PASSWORD =
  'pass (?:word|wort|wd|phrase|code)s?|kennwort|contrasena|mot de passe|wachtwoord|losenord|salasana|' +
  'пароль|密码|密碼|パスワード|비밀번호|كلمة (?:المرور|السر)|סיסמה|पासवर्ड'
const PASSWORD_WORDS =
  'ps?wd?|pword|passw|psk|mdp|senha|hasło|heslo|jelszo|sifre|parola|passord|adgangskode|mat khau|kata sandi'
export const NUMBER = '(?:num(?:ber|m?er|ero)?|n[or]|номер)s?'

const PASSWORD_KEY = endingIn(PASSWORD, PASSWORD_WORDS)

const SECRET_KEY = endingIn(
  `${PASSWORD}|(?<!(?:design|(?:next|prev) page) )token|(?:access|refresh|auth|api|id|session) tokens|` +
    'secrets?|credentials?|sessid|jsessionid|' +
    '(?:api|secret|private|access|encryption|signing|licen[cs]e|master|auth|ssh|priv|service account) keys?|' +
    '(?:secret|security) answers?|(?:seed|recovery) phrase|maiden name|' +
    '(?:verification|security|reset|recovery|backup|mfa|2 fa|two factor|auth|one time) codes?',
  `${PASSWORD_WORDS}|(?:^|user |db |admin |smtp |new |old |login |confirm )pass|(?:root|user|admin|db|new|old)pwd?|` +
    'authori[sz]ation|auth header|cookie|jwt|bearer|[cx]srf|mnemonic|(?:t?otp|cv[cvn]|csc)(?: code| number)?',
)

const PERSONAL_NUMBER_KEY = endingIn(
  `(?:phone|card|account|acct|routing|passport|licen[cs]e|insurance|social security) ${NUMBER}|` +
    `bank account|sort code|national id(?: ${NUMBER})?|driv(?:er s?|ing) licen[cs]e`,
  `(?:tele|cell|mobile|home|work)?phones?(?: (?:home|work|mobile|cell|e))?|(?:cc|iban|ssn|tax id) ${NUMBER}|` +
    '(?:card|cc) (?:exp(?:iry|iration)?(?: date)?|code|verification)|' +
    'iban|ssn(?: last)?|tax id|aadhaar|cpf|upi id|pix key',
)

/** Endings that leave a key's meaning as it is: `tokenValue` is a token, and `tokenCount` is not. */
const NEUTRAL_ENDING =
  /(?:_?(?:\d|confirm(?:ation)?|repeat|again|wiederhol(?:en|ung)|new|old|новыи|ac?tu[ae]l|hash|digest|value|raw|plain|text|str(?:ing)?|input|field|base|pem))+$/

/** A password whose key goes on, as in `passwordForAdmin`. */
const PASSWORD_FIRST =
  /(?:^|_)password_(?:for_|of_|retype|verif(?:y|ication)$|current$|check$|enc|salt|hint$)/

function endsAs(endings: RegExp[], words: string): boolean {
  const core = words.replace(NEUTRAL_ENDING, '')
  return endings.some((ending) => ending.test(words) || (core !== words && ending.test(core)))
}

/** Whether these words name a password. */
export const namesPassword = (words: string): boolean => endsAs([PASSWORD_KEY], words)

/** Whether these words name something that gives access. */
export const namesSecret = (words: string): boolean => endsAs([SECRET_KEY], words)

/** Whether the value under a key of these words is private whatever it looks like. */
export const namesPrivate = (words: string): boolean =>
  endsAs([SECRET_KEY, PERSONAL_NUMBER_KEY, PASSWORD_FIRST], words)

const NUMBERED =
  'order|invoice|receipt|transaction|tracking|shipment|confirmation|booking|ticket|case|reference|' +
  'serial|batch|p?art|^po|article|product|item|model|bestell|auftrags|rechnungs|artikel'
const ID_KEY = endingIn(
  `(?:${NUMBERED}) (?:ids?|ref|code|${NUMBER})|timestamps?`,
  'ids?|skus?|orders?|invoices?|ord|inv|pedido|commande(?: n)?|rma|' +
    'barcodes?|gtin|ean|upc|isbn|imei|mpn|ref|e ticket|waybill|consignment|version|firmware',
)

/** Whether digits under a key of these words are an id or a time, even if they look like a private number. */
export const namesId = (words: string): boolean => endsAs([ID_KEY], words)
