import type { PATTERNS } from './patterns'

/** One thing to find, by `key`, `path` or `pattern`, and what to do with it. */
export interface RedactRule {
  /** A key at any depth, also in a URL or in JSON text, however it is spelt: `firstName` finds `first_name`. */
  key?: string | RegExp
  /** Keys joined by dots, `*` standing for any one key or index: `properties.items.*.note`, or `items[*]`. */
  path?: string
  /** Text inside any value or key, percent-encoded or not. */
  pattern?: keyof typeof PATTERNS | RegExp
  /** Default `mask`, which writes `[redacted]`. A function, such as `sha256()`, returns the replacement. */
  action?: 'mask' | 'remove' | 'keep' | ((text: string) => string)
}

/** The options of `redactor`. */
export interface RedactorOptions {
  /** Tried in order, ahead of the default rules. */
  rules?: readonly RedactRule[]
  /** `false` switches the default rules off. */
  defaults?: boolean
  /** The most characters of text to search in one value, such as an event's properties. Default 1,000,000. */
  maxLength?: number
}

export const MASK = '[redacted]'

/** What a rule puts in the place of `text`. */
export const replacement = ({ action }: RedactRule, text: string): string =>
  typeof action === 'function' ? action(text) : action === 'remove' ? '' : MASK
