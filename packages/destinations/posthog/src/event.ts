import type { Call, Context, Data, Payload } from '@x/core'

type Known = Context & { session?: { id?: number }; campaign?: Record<string, string>; groupId?: string }

export interface Project {
  groupType: string
  anonymousProfiles: boolean
  /** The browser's user agent; on a server, nothing. */
  browser: string | undefined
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

/** The capture API's event for one call by the visitor `id`. */
export function toEvent(call: Call, payload: Payload, id: string, project: Project): Data {
  const { groupType, anonymousProfiles, browser } = project
  const { userId, anonymousId, properties, meta } = payload
  const context: Known = payload.context ?? {}
  const [event, fields] = describe(call, payload, groupType)
  const { url, path, referrer } = { ...context.page, ...(call === 'page' && properties) }
  const { name, source, medium, term, content } = context.campaign ?? {}
  const groupId = payload.groupId ?? context.groupId
  const start = context.session?.id
  return {
    event,
    distinct_id: id,
    uuid: meta.rid,
    timestamp: new Date(meta.ts),
    properties: {
      $lib: '@x/posthog',
      $current_url: url,
      $pathname: path,
      $referrer: referrer || undefined,
      $raw_user_agent: context.userAgent ?? browser,
      $ip: context.ip,
      // Otherwise every visitor would be placed where the server is.
      $geoip_disable: browser || context.ip ? undefined : true,
      // Traits and groups need a profile.
      $process_person_profile: anonymousProfiles || userId || groupId || payload.traits ? undefined : false,
      $session_id: Number.isInteger(start) ? sessionUuid(start!, anonymousId ?? id) : undefined,
      $groups: groupId ? { [groupType]: groupId } : undefined,
      utm_campaign: name,
      utm_source: source,
      utm_medium: medium,
      utm_term: term,
      utm_content: content,
      ...properties,
      ...fields,
    },
  }
}
