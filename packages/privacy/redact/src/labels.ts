// The words that announce a private number, as a key or in a sentence. They are spelt as `wordsOf` gives them.
import { endingIn, NUMBER } from './keys'

/** What may stand between a label and its value: a word for "number", whose or which it is, or a small word. */
const LINK =
  `(?:_?(?:${NUMBER}|号码?|番号|번호|[は是])|` +
  '_(?:(?!id)[a-z]{1,2}|[ie]st|was|lautet|unter|changed|card|code|work|home|(?:client|[ck]onta|credit|format|fix)[a-z]*))'

/** The links at the end of a label. */
export const LINKS = new RegExp(`${LINK}{1,4}$`)

/** Tests whether a label ends in one of `stems` or `words`, perhaps with links such as `number is`. */
const labelled = (stems: string, words: string): RegExp => endingIn(stems, words, `${LINK}{0,4}`)

export const PHONE_LABEL = labelled(
  'tele(?:fo[a-z]*|phone)|whats app|телефона?|手机|电话|電話|전화',
  'tele?|tlf|ph(?:one)?|mob(?:ile?)?|movil|cell?(?:ulare?)?|' +
    'handy|landline|fax|wa me|msisdn|sms|caller(?: id)?|[ck]onta[ck]t|no hp|тел|моб|' +
    `(?:call|text|reach|contact) (?:me|us)|(?:my|mon|mi|meu|mio|meine|мои|ruf) ${NUMBER}|` +
    'llama[a-z]*|chiamami|rappeler|ruckruf',
)

export const CARD_LABEL = labelled(
  'karten?|карт[аы]|卡',
  '(?:credit|debit|master)?card|cc|pan|carte|cartao|tarjeta',
)

export const ACCOUNT_LABEL = labelled(
  `sort code|(?:account|routing|konto) ${NUMBER}|(?:bank|checking|savings|beneficiary) account|banca[ir]{2}[aeo]|口座|银行账号`,
  `acct|a_c|iban|aba|clabe|${NUMBER} (?:d[ae] )?(?:cuenta|cont[ao]|compte)`,
)

export const NATIONAL_ID_LABEL = labelled(
  'social sec(?:urity)?|securite sociale|pas+a?porte?|reisepass|паспорта?|снилс|身份证|person nummer|codice fiscale|' +
    `(?:national|tax|steuer|emirates) id|(?:identity|identification|insurance|tax) ${NUMBER}|driv(?:er s?|ing) licen[cs]e`,
  `(?:id|dl) ${NUMBER}|${NUMBER} (?:de )?documento|` +
    'ssn|my social|curp|(?:id|pan) card|aadhaa?r|medicare|cedula|kimlik|cpf|dni|ni[ef]|nric|pesel|bsn|nhs|i?tin',
)

export const CODE_LABEL = labelled(
  '(?:verification|security|pin|otp|sms|login|2 fa) code|cod(?:e|igo) de verifica[a-z]*|(?:your|ihr) code (?:is|lautet)|验证码',
  'pin|otp|cv[cv]',
)
