// Unicode can write "é" as one character or as two, and text pasted from a document may have no-break spaces.
// Neither shows on screen, so neither may make a rule miss.

/** Below U+0300, only the no-break space has another spelling. */
const MAY_DIFFER = /[^\0-\x9f\xa1-\u02ff]/

/** The text with its accents composed (NFC) and plain spaces. Most text needs nothing, which is quick to tell. */
export const composed = (text: string): string =>
  MAY_DIFFER.test(text) ? text.normalize().replace(/[\xa0\u202f]/g, ' ') : text

export const isSameText = (left: string, right: string): boolean =>
  left === right || composed(left) === composed(right)
