import {
  createDestination,
  requireChoice,
  requireText,
  requireUrl,
  type DeliveryOptions,
  type Destination,
  type Reply,
  type Verdict,
} from '@x/delivery'
import type { Data } from '@x/core'
import { followVisits } from '@x/segment-spec'
import { toEvent } from './event'

/** The options of `posthog`. */
export interface PosthogOptions<Name extends string = string> extends DeliveryOptions<Name> {
  /** The project's API key, which starts with `phc_`. */
  apiKey: string
  /** Where the project's data is kept. Default `us`. */
  region?: 'us' | 'eu'
  /** A host to use instead of the region's, with or without a scheme. */
  apiHost?: string
  /** The group type that `group` and `context.groupId` mean. Default `company`. */
  groupType?: string
  /** Whether the events of a visitor with no user id create a person profile. Default `true`. */
  anonymousProfiles?: boolean
}

/** PostHog takes 20 MB and any count, but so large a request would be slow to send and to repeat. */
const LIMITS = { batchSize: 1000, batchBytes: 5e6, itemBytes: 1e6 }

function read({ status, text }: Reply): Verdict | undefined {
  if (status !== 200 || /^(ok)?$/i.test(text)) return
  if (!/^\s*[{1]/.test(text)) return { foreign: true }
  // The list may also name products that this destination does not use, such as recordings.
  const isOverQuota = (JSON.parse(text) as { quota_limited?: string[] }).quota_limited?.includes('events')
  return isOverQuota ? { misconfigured: true, message: 'the project is over its quota of events' } : {}
}

function userOf({ distinct_id, properties }: Data): [unknown, unknown] {
  const { $anon_distinct_id, alias, $device_id } = properties as Data
  return [distinct_id, $anon_distinct_id ?? alias ?? $device_id]
}

/** Sends all six calls to PostHog. */
export function posthog<const Name extends string = 'posthog'>(
  options: PosthogOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? 'posthog'
  const apiKey = requireText(name, 'apiKey', options?.apiKey)
  const region = requireChoice(name, 'region', options.region ?? 'us', ['us', 'eu'])
  const project = {
    groupType: requireText(name, 'groupType', options.groupType ?? 'company'),
    anonymousProfiles: requireChoice(name, 'anonymousProfiles', options.anonymousProfiles ?? true, [
      true,
      false,
    ]),
    browser: typeof document === 'undefined' ? undefined : navigator,
  }
  const visitOf = followVisits()

  return createDestination(
    {
      name,
      url: requireUrl(name, 'apiHost', options.apiHost ?? `${region}.i.posthog.com`, '/batch/'),
      account: apiKey,
      secrets: [apiKey],
      limits: LIMITS,
      optionKeys: ['apiKey', 'region', 'apiHost', 'groupType', 'anonymousProfiles'],
      userOf,
      map({ call, payload, abort }) {
        // PostHog may answer 200 and discard either.
        if (!payload.userId && !payload.anonymousId) return abort('no userId or anonymousId')
        if (call === 'alias' && !payload.previousId) return abort('no previous id')
        return [{ data: toEvent(call, payload, visitOf(call, payload), project) }]
      },
      request: ({ json }) => ({
        // PostHog corrects each timestamp by `sent_at`, so that must be the time of this attempt.
        body: `{"api_key":${JSON.stringify(apiKey)},"batch":${json},"sent_at":"${new Date().toISOString()}"}`,
        compress: true,
      }),
      read,
    },
    options,
  )
}
