// A script compares names with `===`, so one that differs only in a way that no screen shows would miss.
import { normalizeText } from '@x/core/kit'

/** Gives an event's name as the script has it. */
export type Spell = (name: string) => string

const ANY_SPACE = /[ \xa0\u202f]/
const MAX_NAME_LENGTH = 200

/**
 * Accents are composed in both the source and the name. No-break spaces must stay in the source, where they may be
 * meant, as in a price. So a name takes the spaces of the same name between the script's quotes, if there is one.
 */
export function spellingOf(source: string): Spell {
  const texts = source.normalize().split(/['"`]/)
  const written = new Set(texts.filter((text) => text.length <= MAX_NAME_LENGTH && ANY_SPACE.test(text)))
  const byNormalForm = new Map([...written].map((text) => [normalizeText(text), text]))
  return (name) => {
    const composed = name.normalize()
    return written.has(composed) ? composed : (byNormalForm.get(normalizeText(name)) ?? composed)
  }
}
