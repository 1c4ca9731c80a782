/** An FQL expression that does not parse. */
export class FqlError extends SyntaxError {
  override readonly name = 'FqlError'
  /** The index of the rule that holds the expression, when `filters()` or `setRules()` threw. */
  rule?: number

  constructor(
    /** The whole text. */
    readonly expression: string,
    /** Where it goes wrong, from 1: `expression[column - 1]`. Line breaks do not restart the count. */
    readonly column: number,
    /** What would have been right there. */
    readonly expected: string,
    found: string,
  ) {
    super(`FQL column ${column}: expected ${expected}, found ${found}`)
  }
}
