/**
 * What private text looks like. Each repeat is bounded, or starts at a character that it cannot itself cross or
 * fail after, so a search takes linear time. `+` counts as a space, as it does in a query string.
 */
export const PATTERNS = {
  // The lookahead spares file names such as logo@2x.png.
  email: /[\p{L}\w.+'-]{1,64}@(?!\dx\.)[\p{L}\w.-]+\.\p{L}{2,}/u,
  token: /\b(Bearer[ +]|eyJ|[sr]k_(live|test)_|sk-proj-|gh[pousr]_|xox.-|AKIA)[\w.~+/=-]{16,}/,
  card: /(?<!\w|\d[.-])[2-6]\d{3}([ +-]?)(\d{4}\1\d{4}\1\d{4}|\d{6}\1\d{4,5})(?!\w|[.-]\d)/,
  phone:
    /(?<!\w|\d[.-])(\+\d([ ()+-]{0,2}\d){8,14}|(\+?1[ .+-])?(\(\d{3}\)[ +]?|\d{3}[ .+-])\d{3}[ .+-]\d{4})(?!\w|[.-]\d)/,
}

/** Keys, in snake_case, whose values are private whatever they look like. */
export const PRIVATE_KEY =
  /(^|_)(pass(word|wd)(_confirmation)?|secret|token|(api|secret|private)_?key|authorization|cookie|cv[cv]|ssn|phone|(card|phone)_?number)$/

/** Keys, in snake_case, under which digits are an id even if they look like a card or phone number. */
export const ID_KEY = /(^|_)(id|sku|order(_number)?)$/

/** Whether the digits of `text` end in a valid Luhn check digit, as each card number does. */
export function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, '')].reverse()
  return (
    digits.reduce((sum, digit, at) => sum + (at % 2 && +digit < 9 ? (+digit * 2) % 9 : +digit), 0) % 10 === 0
  )
}
