import type { Abort, Data, DestinationArgs, Payload } from '@x/core'
import { report } from '@x/core/kit'
import type { Item } from '@x/delivery'
import { toUuid, type Visit } from '@x/segment-spec'
import type { Kept, Memory } from './memory'
import { deviceProperties, initialProperties, viewProperties, visitProperties } from './web'

export interface Project {
  token: string
  groupType: string
  isSimplified: boolean
  /** The path for events. */
  events: 'track' | 'import'
}

/** Mixpanel discards events with such an id, and `/track` does not say so. */
const PLACEHOLDER = /^(anon(ymous)?|<nil>|nil|none|null|n\/?a|undefined|unknown|[0-]*|-1|true|false|\[]|{})$/i

/** A server keeps traits for many visitors, and any of them can send more. */
const MAX_KEPT_LENGTH = 8000

const INSERT_ID = /^[a-z\d-]{1,36}$/i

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

/** Makes the items of one call. Each one's key is the path that it is posted to. */
interface Writer {
  event(name: string | undefined, fields: Data, distinctId?: string): Item
  profile(operation: Data): Item
}

function createWriter({ userId, anonymousId, context, meta }: Payload, project: Project): Writer {
  const { token, isSimplified, events } = project
  const ownId = userId ?? (isSimplified ? `$device:${anonymousId}` : anonymousId!)
  return {
    event: (name, fields, distinctId = ownId) => ({
      key: events,
      data: {
        event: name,
        properties: {
          ip: context?.ip,
          ...fields,
          token: events === 'track' ? token : undefined,
          time: meta.ts,
          distinct_id: distinctId,
          $insert_id: INSERT_ID.test(meta.rid) ? meta.rid : toUuid(meta.rid),
        },
      },
    }),
    profile: (operation) => ({
      key: 'engage',
      data: { $token: token, $distinct_id: ownId, $ip: context?.ip, ...operation },
    }),
  }
}

function identifyItems(payload: Payload, initial: Data | undefined, write: Writer, project: Project): Item[] {
  const { userId, anonymousId, context, traits } = payload
  const items = [write.profile({ $set: { ...deviceProperties(context).profile, ...toProfile(traits) } })]
  if (userId && initial) items.push(write.profile({ $set_once: initial }))
  if (project.isSimplified || !userId || !anonymousId) return items
  return [write.event('$identify', { $identified_id: userId, $anon_id: anonymousId }), ...items]
}

function groupItems({ groupId, traits }: Payload, write: Writer, { token, groupType }: Project): Item[] {
  const data = { $token: token, $group_key: groupType, $group_id: groupId, $set: toProfile(traits) }
  return [{ key: 'groups', data }, write.profile({ $union: { [groupType]: [groupId] } })]
}

function eventProperties({ call, payload }: DestinationArgs, visit: Visit, initial: Data | undefined): Data {
  return {
    ...deviceProperties(payload.context).event,
    ...visitProperties(visit),
    ...(call === 'page' && viewProperties(visit)),
    $initial_referrer: initial?.$initial_referrer,
    $initial_referring_domain: initial?.$initial_referring_domain,
    screen_name: call === 'screen' ? payload.name : undefined,
    session_id: visit.sessionId,
    ...payload.properties,
    $device_id: payload.anonymousId ?? undefined,
    $user_id: payload.userId ?? undefined,
  }
}

/** The kept traits with those of an anonymous `identify`. They go through JSON, so that they share nothing with it. */
function addTraits(
  kept: Data | undefined,
  { call, payload, instance, destination }: DestinationArgs,
): Data | undefined {
  if (call !== 'identify') return kept
  const json = JSON.stringify({ ...kept, ...payload.traits })
  if (json.length <= MAX_KEPT_LENGTH) return JSON.parse(json) as Data
  const problem = `traits of over ${MAX_KEPT_LENGTH} characters are not kept for the sign-in. Pass them again with the user id`
  report(instance, destination, problem, { rid: payload.meta.rid })
  return kept
}

/** Keeps what the profile of a later user will need. Returns the first visit, and any traits that are now due. */
function recall(args: DestinationArgs, { url, first }: Visit, memory: Memory): Kept {
  const { userId } = args.payload
  const kept = memory.read(args)
  const initial = kept.initial ?? (first && initialProperties(first))
  const waiting = userId ? undefined : addTraits(kept.traits, args)
  if (kept.traits ?? waiting ?? initial) memory.write(args, { traits: waiting, initial })
  // A step may have removed the page, and nothing from memory may bring it back.
  return { initial: (url ?? first) ? initial : undefined, traits: userId ? kept.traits : undefined }
}

/** The items for one call, after those that bring the traits from before the sign-in to the user's profile. */
export function toItems(
  args: DestinationArgs,
  visit: Visit,
  memory: Memory,
  project: Project,
): Item[] | Abort {
  const { call, payload, abort } = args
  const id = payload.userId ?? payload.anonymousId ?? ''
  if (PLACEHOLDER.test(id)) return abort(`Mixpanel refuses the id "${id}"`)
  const write = createWriter(payload, project)
  if (call === 'alias') {
    if (project.isSimplified || !payload.previousId)
      return abort('an alias needs Original ID Merge and a previous id')
    return [write.event('$create_alias', { alias: payload.userId }, payload.previousId)]
  }

  const { initial, traits } = recall(args, visit, memory)
  if (call === 'identify') {
    return identifyItems({ ...payload, traits: { ...traits, ...payload.traits } }, initial, write, project)
  }
  const due = traits ? [write.profile({ $set: toProfile(traits) })] : []
  if (call === 'group') return [...due, ...groupItems(payload, write, project)]
  const name = { track: payload.event, page: '$mp_web_page_view', screen: 'Screen Viewed' }[call]
  return [
    ...due,
    write.event(name, { [project.groupType]: visit.groupId, ...eventProperties(args, visit, initial) }),
  ]
}
