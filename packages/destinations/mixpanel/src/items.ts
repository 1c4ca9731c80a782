import type { Context, Data, DestinationArgs, Abort } from '@x/core'
import type { Item } from '@x/delivery'

type Known = Context & { session?: { id?: number }; campaign?: Record<string, string>; groupId?: string }

export interface Project {
  token: string
  groupType: string
  isSimplified: boolean
  /** The path for events. */
  events: 'track' | 'import'
}

/** Mixpanel discards events with such an id, and `/track` does not say so. */
const PLACEHOLDER = /^(anon(ymous)?|<nil>|nil|none|null|n\/?a|undefined|unknown|[0-]*|-1|true|false|\[]|{})$/i

/** The traits that Mixpanel shows and uses only under names of its own. */
const PROFILE_FIELDS = new Map(
  Object.entries({
    email: '$email',
    name: '$name',
    phone: '$phone',
    avatar: '$avatar',
    firstName: '$first_name',
    lastName: '$last_name',
    createdAt: '$created',
  }),
)

const toProfile = (traits: Data = {}): Data =>
  Object.fromEntries(Object.entries(traits).map(([key, value]) => [PROFILE_FIELDS.get(key) ?? key, value]))

/** The items for one call. Each one's key is the path that it is posted to. */
export function toItems({ call, payload, abort }: DestinationArgs, project: Project): Item[] | Abort {
  const { token, groupType, isSimplified, events } = project
  const { userId, anonymousId, previousId, groupId, properties, meta } = payload
  const context: Known = payload.context ?? {}
  const id = userId ?? anonymousId ?? ''
  if (PLACEHOLDER.test(id)) return abort(`Mixpanel refuses the id "${id}"`)
  const distinctId = isSimplified && !userId ? `$device:${id}` : id

  const event = (name: string | undefined, fields: Data, distinct_id = distinctId): Item => ({
    key: events,
    data: {
      event: name,
      properties: {
        ip: context.ip,
        ...fields,
        token: events === 'track' ? token : undefined,
        time: meta.ts,
        distinct_id,
        $insert_id: meta.rid,
      },
    },
  })
  const profile = (operation: Data): Item => ({
    key: 'engage',
    data: { $token: token, $distinct_id: distinctId, $ip: context.ip, ...operation },
  })

  if (call === 'identify') {
    const update = profile({ $set: toProfile(payload.traits) })
    if (isSimplified || !userId || !anonymousId) return [update]
    return [event('$identify', { $identified_id: userId, $anon_id: anonymousId }), update]
  }
  if (call === 'alias') {
    if (isSimplified || !previousId) return abort('an alias needs Original ID Merge and a previous id')
    return [event('$create_alias', { alias: userId }, previousId)]
  }
  if (call === 'group') {
    const data = { $token: token, $group_key: groupType, $group_id: groupId, $set: toProfile(payload.traits) }
    return [{ key: 'groups', data }, profile({ $union: { [groupType]: [groupId] } })]
  }

  const { url, path, title, referrer } = { ...context.page, ...(call === 'page' && properties) }
  const { name, source, medium, term, content } = context.campaign ?? {}
  const names = { track: payload.event, page: '$mp_web_page_view', screen: 'Screen Viewed' }
  return [
    event(names[call], {
      $current_url: url,
      $referrer: referrer || undefined,
      ...(call === 'page' && { current_url_path: path, current_page_title: title }),
      screen_name: call === 'screen' ? payload.name : undefined,
      utm_campaign: name,
      utm_source: source,
      utm_medium: medium,
      utm_term: term,
      utm_content: content,
      session_id: context.session?.id,
      [groupType]: context.groupId,
      ...properties,
      $device_id: anonymousId ?? undefined,
      $user_id: userId ?? undefined,
    }),
  ]
}
