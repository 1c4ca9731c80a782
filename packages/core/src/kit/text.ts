// Cutting and comparing text, and finding the word that was meant.

/** How many letters must be added, removed, replaced or swapped to turn one word into the other. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = []
  for (let i = 0; i <= from.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= to.length; j++) {
      const above = rows[i - 1]
      if (!above) {
        row.push(j)
        continue
      }
      const replaced = above[j - 1]! + Number(from[i - 1] !== to[j - 1])
      const isSwap = i > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1]
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, isSwap ? rows[i - 2]![j - 2]! + 1 : replaced))
    }
  }
  return rows[from.length]![to.length]!
}

/**
 * The candidate that is most like `word`, whatever the case. By default it must be close enough for a typo:
 * one edit, and one more for each five letters.
 */
export function nearest(
  word: string,
  candidates: readonly string[],
  maxEdits: number = 1 + Math.floor(word.length / 5),
): string | undefined {
  const distances = candidates.map((candidate) => editDistance(word.toLowerCase(), candidate.toLowerCase()))
  const least = Math.min(...distances)
  return least <= maxEdits ? candidates[distances.indexOf(least)] : undefined
}

/** Below U+0300, only the no-break space has another spelling. */
const MAY_DIFFER = /[^\0-\x9f\xa1-\u02ff]/

/**
 * The text with its accents composed (NFC) and plain spaces, for comparing names. Unicode can write "é" as one
 * character or as two, and text pasted from a document may have no-break spaces. Neither shows on screen.
 */
export const normalizeText = (text: string): string =>
  MAY_DIFFER.test(text) ? text.normalize().replace(/[\xa0\u202f]/g, ' ') : text

/** At most `length` UTF-16 units of `text`, never ending in half a character. */
export const truncate = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text
