import type { PATTERNS } from './patterns'

/** One thing to find, by `key`, `path` or `pattern`, and what to do with it. */
export interface RedactRule {
  /** A key at any depth, or a URL parameter. Keys are compared in snake_case: `firstName` finds `first_name`. */
  key?: string | RegExp
  /** Keys joined by dots, `*` standing for any one key or index: `properties.items.*.note`. */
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
}
