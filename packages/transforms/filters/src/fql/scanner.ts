import { FqlError } from './error'

export interface Token {
  kind: 'string' | 'word' | 'symbol' | 'end'
  text: string
  /** Its offset in the expression. */
  at: number
}

// Numbers, keywords and paths share their characters, so the parser tells those words apart.
const TOKEN = /(\s*)(?:("[^"]*"|'[^']*')|(\+?(?:[\w.-]|\\.)+)|([!<>]=|.)|$)/suy

/** Reads an expression one token at a time. */
export class Scanner {
  token: Token = { kind: 'end', text: '', at: 0 }

  constructor(readonly expression: string) {
    this.advance()
  }

  /** Returns the current token and moves to the next. */
  advance(): Token {
    const passed = this.token
    const from = (TOKEN.lastIndex = passed.at + passed.text.length)
    const [, space, string, word, symbol] = TOKEN.exec(this.expression)!
    const kind = string ? 'string' : word ? 'word' : symbol ? 'symbol' : 'end'
    this.token = { kind, text: string ?? word ?? symbol ?? '', at: from + space!.length }
    return passed
  }

  /** Moves on if the current token is `text`. */
  take(text: string): boolean {
    const found = this.token.text === text
    if (found) this.advance()
    return found
  }

  fail(expected: string, { kind, text, at }: Token = this.token): never {
    const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text
    throw new FqlError(this.expression, at + 1, expected, kind === 'end' ? 'the end' : `\`${shown}\``)
  }
}
