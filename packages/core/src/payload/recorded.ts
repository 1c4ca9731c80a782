// Checks an event that was recorded elsewhere, as its call would have been checked.
import { CALLS } from '../constants'
import { toId } from '../kit/ids'
import { isObject } from '../kit/objects'
import type { AnalyticsInstance } from '../types/instance'
import type { Data } from '../types/payload'
import { addCallFields } from './build'
import type { Message } from './message'

export type Recorded = Parameters<AnalyticsInstance['replay']>[0]

/** Lays the recorded fields over a blank draft of that call. Throws what is wrong with them. */
export function draftOfRecorded(recorded: Recorded, { type, meta }: Message): Message {
  const call = recorded.type
  if (!CALLS.includes(call)) throw new TypeError(`replay: "type" must be one of ${CALLS.join(', ')}`)
  if (!meta?.rid || typeof meta.rid !== 'string' || !Number.isFinite(meta.ts))
    throw new TypeError('replay: "meta" must have text as "rid" and epoch milliseconds as "ts"')
  const userId = toId(recorded.userId, 'userId')
  const anonymousId = toId(recorded.anonymousId, 'anonymousId')
  if (!userId && !anonymousId) throw new TypeError('replay needs a userId or an anonymousId')
  const options = isObject(recorded.options) ? recorded.options : {}
  const draft: Message = { type, userId, anonymousId, meta, options }
  for (const key of Object.keys(recorded))
    if (!(key in draft) && key !== 'cookies') draft[key] = (recorded as Data)[key]
  const given = recorded.properties ?? recorded.traits
  const data = isObject(given) ? given : {}
  const subjects = {
    track: draft.event,
    screen: draft.name,
    group: draft.groupId,
    alias: userId,
    identify: userId,
  }
  // A recorded page view is not about the page that is open now.
  if (call === 'page') draft.properties = data
  else addCallFields(draft, { call, subject: subjects[call], data, previousId: draft.previousId, options })
  return draft
}
