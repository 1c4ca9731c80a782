type Fields = Record<string, unknown>

const NAME = /^(?!firebase_|ga_|google_)\p{L}[\p{L}\p{M}\d_]*$/u

/** What GA would discard from a set of parameters or user properties, by its documented limits. */
export function faults(
  fields: Fields,
  nameLength = 40,
  valueLength = 100,
  longer: Record<string, number> = {},
): string[] {
  const found = Object.keys(fields).length > 25 ? ['more than 25'] : []
  for (const [name, value] of Object.entries(fields)) {
    if (!NAME.test(name) || name.length > nameLength) found.push(`name ${name}`)
    const limit = Object.hasOwn(longer, name) ? longer[name]! : valueLength
    const valid =
      typeof value === 'string'
        ? value.length <= limit && !/\p{Cs}/u.test(value)
        : typeof value === 'boolean' || Number.isFinite(value) || (name === 'items' && Array.isArray(value))
    if (!valid) found.push(`value of ${name}`)
  }
  return found
}
