// Parses JSON without rounding the 64-bit ids that other languages write as numbers.

/** Each integer with fewer digits fits in a number. */
const MAY_HAVE_LONG_INTEGER = /[:,[]\s*-?\d{16}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
const LONG_INTEGER = /^-?\d{16,}$/

const quoteIfRounded = (token: string): string =>
  LONG_INTEGER.test(token) && String(Number(token)) !== token ? `"${token}"` : token

/** As `JSON.parse`, but an integer that would lose digits becomes text. */
export function parseJson(text: string): unknown {
  // First, since the patterns hold only for valid JSON.
  const parsed: unknown = JSON.parse(text)
  if (!MAY_HAVE_LONG_INTEGER.test(text)) return parsed
  const exact = text.replace(STRING_OR_NUMBER, quoteIfRounded)
  return exact.length === text.length ? parsed : JSON.parse(exact)
}
