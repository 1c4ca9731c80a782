import type { Call, Context, Data, Payload } from '@x/core'
import { toUuid, type Visit } from '@x/segment-spec'
import { deviceProperties, initialProperties, visitProperties } from './web'

export interface Project {
  groupType: string
  anonymousProfiles: boolean
  /** What the browser says of itself; on a server, nothing. */
  browser: Pick<Navigator, 'userAgent' | 'language'> | undefined
}

/** PostHog wants a UUIDv7 of the session's start. The rest comes from the visitor, so that every tab agrees. */
function sessionUuid(start: number, visitor: string): string {
  let hash = 0
  for (const character of visitor) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0
  const hex = (value: number): string => value.toString(16).padStart(12, '0')
  return `${hex(start).slice(0, 8)}-${hex(start).slice(8)}-7000-8000-${hex(hash)}`
}

function describe(
  call: Call,
  payload: Payload,
  groupType: string,
): [name: string | undefined, fields?: Data] {
  const { userId, anonymousId, traits } = payload
  switch (call) {
    case 'track':
      return [payload.event]
    case 'page':
      return ['$pageview']
    case 'screen':
      return ['$screen', { $screen_name: payload.name }]
    case 'identify':
      return userId
        ? ['$identify', { $set: traits, $anon_distinct_id: anonymousId ?? undefined }]
        : ['$set', { $set: traits }]
    case 'group':
      return ['$groupidentify', { $group_type: groupType, $group_key: payload.groupId, $group_set: traits }]
    case 'alias':
      return ['$create_alias', { alias: payload.previousId }]
  }
}

/** Whether the event makes a person profile, and what that learns of the first visit. */
function personProperties(call: Call, payload: Payload, visit: Visit, { anonymousProfiles }: Project): Data {
  const { first, isArrival, groupId } = visit
  // Traits and groups need a profile.
  if (!(anonymousProfiles || payload.userId || groupId || payload.traits))
    return { $process_person_profile: false }
  if (!first || !(isArrival || call === 'page' || call === 'identify')) return {}
  return { $set_once: { ...initialProperties(first), ...(payload.properties?.$set_once as Data) } }
}

function clientProperties(
  call: Call,
  { context, properties }: Payload,
  visit: Visit,
  { browser }: Project,
): Data {
  const known: Context = { userAgent: browser?.userAgent, locale: visit.url && browser?.language, ...context }
  return {
    ...deviceProperties(known, call === 'page' ? properties : undefined),
    $ip: known.ip,
    // Otherwise every visitor would be placed where the server is.
    $geoip_disable: browser || known.ip ? undefined : true,
  }
}

/** The capture API's event for one call. The payload has a user id or an anonymous id. */
export function toEvent(call: Call, payload: Payload, visit: Visit, project: Project): Data {
  const { userId, anonymousId, properties, meta } = payload
  const { groupId } = visit
  // It may have come to a server as text.
  const start = Number(visit.sessionId)
  const [event, fields] = describe(call, payload, project.groupType)
  const { $set_once, ...person } = personProperties(call, payload, visit, project)
  return {
    event,
    distinct_id: userId ?? anonymousId,
    // PostHog discards an event whose id is no UUID.
    uuid: toUuid(meta.rid),
    timestamp: new Date(meta.ts),
    properties: {
      $lib: '@x/posthog',
      ...visitProperties(visit),
      ...clientProperties(call, payload, visit, project),
      ...person,
      $device_id: (visit.url && anonymousId) ?? undefined,
      $session_id:
        Number.isInteger(start) && start > 0 ? sessionUuid(start, anonymousId ?? userId!) : undefined,
      $groups: groupId ? { [project.groupType]: groupId } : undefined,
      ...properties,
      ...($set_once ? { $set_once } : {}),
      ...fields,
    },
  }
}
