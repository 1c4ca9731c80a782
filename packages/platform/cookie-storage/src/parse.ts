/** The value of stored JSON. A number that would lose digits, as a long id does, stays text. Throws for other text. */
export function parse(text: string): unknown {
  const value: unknown = JSON.parse(text)
  return typeof value === 'number' && String(value) !== text ? text : value
}
