// Unicode can write "é" as one character or as two. Editors and systems differ in that, and a rule must not.

/** No character below U+0300 combines with another, or changes when composed. */
const MAY_COMPOSE = /[^\0-\u02ff]/

/** The text with its accents composed (NFC). Most text needs nothing, which is quick to tell. */
export const composed = (text: string): string => (MAY_COMPOSE.test(text) ? text.normalize() : text)

export const isSameText = (left: string, right: string): boolean =>
  left === right || composed(left) === composed(right)
