// The words that announce a private number, as a key or in a sentence. They are spelt as `wordsOf` gives them.
import { endingIn, NUMBER } from './keys'

/** What may stand between a label and its value: a word for "number", whose or which it is, or a small word. */
const LINK =
  `(?:_?(?:${NUMBER}|号码?|番号|번호|[は是])|` +
  '_(?:(?!id)[a-z]{1,2}|[1-3]|[ie]st|was|lautet|unter|changed|card|code|work|home|(?:client|[ck]onta|credit|format|fix)[a-z]*))'

/** The links at the end of a label. */
export const LINKS = new RegExp(`${LINK}{1,4}$`)

/** Tests whether a label ends in one of `stems` or `words`, perhaps with links such as `number is`. */
const labelled = (stems: string, words: string): RegExp => endingIn(stems, words, `${LINK}{0,4}`)

export const PHONE_LABEL = labelled(
  'tele(?:fo[a-z]*|phone)|τηλεφωνο|whats app|телефона?|手机|电话|電話|전화',
  'tele?|tlf|ph(?:one)?|mob(?:ile?)?|movil|cell?(?:ulare?)?|' +
    'handy|landline|fax|wa me|msisdn|sms|caller(?: id)?|[ck]onta[ck]t|no(?:mor)? hp|тел|моб|' +
    `(?:call|text|reach|contact) (?:me|us)|pl(?:ease|s) call|(?:to|from|callback|my|mon|mi|meu|mio|meine|мои|ruf) ${NUMBER}|` +
    'llama[a-z]*|chiamami|rappeler|ruckruf',
)

export const CARD_LABEL = labelled(
  'karten?|карт[аы]|卡',
  '(?:credit|debit|master)?card|cc|pan|carte|cartao|tarjeta',
)

export const ACCOUNT_LABEL = labelled(
  `sort code|(?:account|routing|konto) ${NUMBER}|(?:bank|checking|savings|beneficiary) account|` +
    'banca[ir]{2}[aeo]|conta corrente|счет|口座|银行账号',
  `acct|routing|a_c|iban|aba|bsb|cbu|clabe|${NUMBER} (?:d[ae] )?(?:cuenta|cont[ao]|compte)`,
)

export const NATIONAL_ID_LABEL = labelled(
  'social sec(?:urity)?|securite sociale|pas+a?porte?|reisepass|ausweis|паспорта?|снилс|身份证|护照|マイナンバー|' +
    'rodne cislo|henkilotunnus|versicherungs nummer|person nummer|codice fiscale|' +
    `(?:national|gov(?:t|ernment)?|tax|steuer|emirates) id|driv(?:er s?|ing) licen[cs]e|` +
    `(?:identity|identification|insurance|tax(?:payer)?) ${NUMBER}`,
  `(?:id|dl) ${NUMBER}|${NUMBER} (?:de )?documento|` +
    'ssn|my social|curp|(?:id|pan) card|aadhaa?r|medicare|cedula|kimlik|cpf|dni|ni[ef]|nric|pesel|bsn|nhs|i?tin|tfn|tckn|' +
    'cui[lt]|nir|cnp|инн|iqama|cnic|hkid|bvn|ppsn',
)

export const CODE_LABEL = labelled(
  '(?:verification|security|pin|otp|sms|login|2 fa) code|(?:bestatigungs|sicherheits)code|' +
    'cod(?:e|igo) de (?:verifica|conn?exi|segur|secur|acces)[a-z]*|(?:your|ihr) code (?:is|lautet)|' +
    '验证码|認証コード|код подтверждения',
  'm?pin|otp|[2m]fa|cv[cv]',
)
