/** A small or caseless letter, with its accents and digits, before a capital: `utf8|String`. */
const WORD_END = /[\p{Ll}\p{Lo}\p{Lm}][\p{M}\d]*(?=\p{Lu})/gu

/** An acronym or a number before a word, `XML|File`, unless that is a plural or a version: `IDs`, `IPv6`. */
const ACRONYM_END = /[\p{Lu}\d]\p{M}*(?=\p{Lu}\p{M}*(?!s(?!\p{Ll})|v\d)\p{Ll})/gu

/** Underscores count as letters, so that what is in snake_case already, such as `_id`, never changes. */
const WORD = /[\p{L}\p{M}\p{N}_]+/gu

/** The text in snake_case, or as it is if it has no letter or digit. */
export const toSnakeCase = (text: string): string =>
  text.replace(WORD_END, '$& ').replace(ACRONYM_END, '$& ').match(WORD)?.join('_').toLowerCase() ?? text
