import { normalizeText } from '@x/core/kit'

/** Whether the two look the same on screen, however their accents and spaces were typed. */
export const isSameText = (left: string, right: string): boolean =>
  left === right || normalizeText(left) === normalizeText(right)
