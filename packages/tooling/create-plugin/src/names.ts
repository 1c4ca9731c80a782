const PREFIX = 'analytics-plugin-'
const NPM_LIMIT = 214

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
)

export interface Names {
  /** `add-locale` */
  plugin: string
  /** `analytics-plugin-add-locale` */
  package: string
  /** `addLocale` */
  factory: string
  /** `AddLocale` */
  type: string
}

function findFault(name: string): string | undefined {
  if (!name) return 'it is empty'
  if (/[A-Z]/.test(name)) return 'npm allows no capital letters'
  if (/[^a-z0-9-]/.test(name)) return 'it may hold only the letters a–z, digits and hyphens'
  if (!/^[a-z]/.test(name)) return 'it must start with a letter, as it also names a function'
  if (/--|-$/.test(name)) return 'a hyphen must stand between two words'
  if (PREFIX.length + name.length > NPM_LIMIT) return `npm allows ${NPM_LIMIT} characters, with "${PREFIX}"`
  if (['all', 'enable', 'disable'].includes(name))
    return `"plugins.${name}" has a meaning of its own in @x/core`
}

/** The names for a new plugin. `taken` holds the identifiers that its template uses for other things. */
export function deriveNames(input: string, taken: ReadonlySet<string>): Names {
  const plugin = input.startsWith(PREFIX) ? input.slice(PREFIX.length) : input
  const fault = findFault(plugin)
  if (fault)
    throw new Error(`${JSON.stringify(input)} cannot be the name: ${fault}. Try one like "add-locale".`)
  const camel = plugin.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return {
    plugin,
    package: PREFIX + plugin,
    factory: RESERVED.has(camel) || taken.has(camel) ? `${camel}Plugin` : camel,
    type: camel[0]!.toUpperCase() + camel.slice(1),
  }
}
