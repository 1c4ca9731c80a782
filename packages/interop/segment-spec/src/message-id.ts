const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Four odd numbers, each of which gives 32 bits of the result. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f]

function hash(text: string, multiplier: number): string {
  let value = multiplier
  for (let at = 0; at < text.length; at++) {
    value = Math.imul(value ^ text.charCodeAt(at), multiplier)
    value ^= value >>> 15
  }
  return (value >>> 0).toString(16).padStart(8, '0')
}

/**
 * A message id as a UUID, for a vendor that takes no other. Segment's own clients send ids such as
 * `ajs-next-<time>-<uuid>`. One id always gives the same UUID, so the vendor still sees a repeat.
 */
export function toUuid(messageId: string): string {
  if (UUID.test(messageId)) return messageId
  const digits = MULTIPLIERS.map((multiplier) => hash(messageId, multiplier)).join('')
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')
}
