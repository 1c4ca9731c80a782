import { snapshot, type CallArgs, type Context, type Data, type Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, inBrowser, isObject } from '@x/core/kit'
import type { ClientHints, DeviceContext } from './context'
import { askForHints, pageHints, toHints } from './hints'
import { createPageReader } from './page'
import { createParser } from './parse'

/** The options of `device()`. */
export interface DeviceOptions<Name extends string = string> {
  /** `mark` sets `context.bot` on a bot's events, `drop` drops them, and `ignore` does neither. Default `mark`. */
  bots?: 'mark' | 'drop' | 'ignore'
  /** Whether a page asks Chromium for the exact OS version and the phone's model. Default `true`. */
  highEntropy?: boolean
  /** Default `device`. */
  name?: Name
}

const BOT_ACTIONS = ['mark', 'drop', 'ignore']

/** Adds what was found to the context. The event's own values win, and a name keeps its own version. */
function merge(context: Context | undefined, found: DeviceContext): Context {
  const merged: Context = { ...context }
  for (const [key, value] of Object.entries(snapshot(found) as Data)) {
    const own = merged[key]
    if (own == null && value) merged[key] = value
    else if (isObject(own) && isObject(value) && !own.name) merged[key] = { ...value, ...own }
  }
  return merged
}

/** Adds the browser, OS, device, screen, locale and time zone to `context`, and marks or drops bots. */
export function device<const Name extends string = 'device'>(
  options: DeviceOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'device' as Name, bots = 'mark', highEntropy = true } = { ...options }
  checkKeys(name, options, ['bots', 'highEntropy', 'name'])
  checkOption(name, 'bots', BOT_ACTIONS.includes(bots), `one of ${BOT_ACTIONS.join(', ')}`)
  checkOption(name, 'highEntropy', typeof highEntropy === 'boolean', 'true or false')
  const parse = createParser()
  const readPage = createPageReader()
  let askedHints: ClientHints | undefined

  function describe({ userAgent, userAgentData }: Context = {}): DeviceContext | undefined {
    // An event that names another user agent is about another device than this page's.
    if (inBrowser() && (userAgent ?? navigator.userAgent) === navigator.userAgent) {
      const hints = askedHints ?? pageHints()
      const parsed = navigator.userAgent ? parse(navigator.userAgent, hints) : undefined
      return { ...parsed, ...readPage(), userAgentData: hints }
    }
    return userAgent && typeof userAgent === 'string' ? parse(userAgent, toHints(userAgentData)) : undefined
  }

  function addDevice({ payload, abort }: CallArgs): unknown {
    const found = describe(payload.context ?? undefined)
    if (!found) return undefined
    if (found.bot && bots === 'drop') return abort('A bot')
    payload.context = merge(payload.context, bots === 'ignore' ? { ...found, bot: undefined } : found)
    return undefined
  }

  return {
    name,
    // Wherever it is listed, filters and redaction come after it and can remove what it adds.
    stage: 'before',
    initialize: () => (highEntropy && inBrowser() ? askForHints((hints) => (askedHints = hints)) : undefined),
    ...callHooks('Start', addDevice),
  }
}
