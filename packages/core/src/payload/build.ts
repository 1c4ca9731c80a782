// Puts a call's payload together. The result still holds the app's own objects, so it is only a draft.
import { toId } from '../kit/ids'
import { inBrowser } from '../kit/page'
import { snapshot } from '../snapshot'
import type { Call, Context, Data, Scope } from '../types/payload'
import { toName, type CallArguments } from './arguments'
import { pageContext, pageProperties } from './browser'
import type { Message, Meta } from './message'
import { privacyOf, withPrivacy } from './privacy'

/** Spelled out, since joining two strings for each event shows in a profile. */
const START_TYPES: Record<Call, string> = {
  track: 'trackStart',
  page: 'pageStart',
  identify: 'identifyStart',
  screen: 'screenStart',
  group: 'groupStart',
  alias: 'aliasStart',
}

/** The fields that every call has. As a literal, since V8 is slow to add keys to a spread copy. */
export function startDraft(call: Call, meta: Meta): Message {
  return { type: START_TYPES[call] ?? `${call}Start`, userId: null, anonymousId: null, meta, options: {} }
}

function required(call: Call, field: string, value: string | null): string {
  if (!value) throw new Error(`${call} needs a ${field}`)
  return value
}

/** Adds the fields that only this call has. Throws if a name or an id is missing or cannot be used. */
export function addCallFields(draft: Message, { call, subject, data, previousId }: CallArguments): void {
  switch (call) {
    case 'track':
      draft.event = required(call, 'name', toName(subject))
      draft.properties = data
      break
    case 'page':
      draft.properties = inBrowser() ? { ...pageProperties(), ...snapshot(data) } : data
      break
    case 'identify':
      draft.traits = data
      break
    case 'screen':
      draft.name = required(call, 'name', toName(subject))
      draft.properties = data
      break
    case 'group':
      draft.groupId = required(call, 'groupId', toId(subject, 'groupId'))
      draft.traits = data
      break
    case 'alias': {
      const currentId = draft.userId ?? draft.anonymousId
      draft.userId = required(call, 'userId', toId(subject, 'userId'))
      draft.previousId = toId(previousId, 'previousId') ?? currentId
    }
  }
}

/** The page, then what the scope has, then `options.context`. A call that has none of them has no context. */
export function buildContext(scope: Scope | undefined, given: Context | undefined): Context | undefined {
  const page = inBrowser() && pageContext()
  const traits: Data | undefined = scope?.traits
  if (!traits && !scope?.context && !given) return page ? { page } : undefined
  // A signal that `given` leaves blank must not erase the scope's.
  const own = given && withPrivacy(given, privacyOf(scope?.context))
  return { ...(page && { page }), ...(traits && { traits }), ...scope?.context, ...own }
}
