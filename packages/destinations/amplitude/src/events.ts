import type { Call, Context, Data, Payload } from '@x/core'

type Known = Context & { session?: { id?: number }; campaign?: Record<string, string>; groupId?: string }

/** The names that Amplitude's own SDKs use, which its built-in charts look for. */
function viewed(call: Call, { name, properties, context }: Payload): [string, Data] {
  if (call === 'screen') return ['[Amplitude] Screen Viewed', { '[Amplitude] Screen Name': name }]
  const { url, path, title } = { ...context?.page, ...properties }
  return [
    '[Amplitude] Page Viewed',
    {
      '[Amplitude] Page Location': url,
      '[Amplitude] Page URL': url && `${url}`.split(/[?#]/)[0],
      '[Amplitude] Page Path': path,
      '[Amplitude] Page Title': title,
    },
  ]
}

/** The events of HTTP V2 for one call. `client` is what the browser says of itself. */
export function toEvents(call: Call, payload: Payload, groupType: string, client: Context): Data[] {
  const { properties = {}, traits = {}, meta } = payload
  const context: Known = { ...client, ...payload.context }
  const groupId = payload.groupId ?? context.groupId
  const base = {
    user_id: payload.userId ?? undefined,
    device_id: payload.anonymousId ?? undefined,
    time: meta.ts,
    insert_id: meta.rid,
    session_id: context.session?.id,
    groups: groupId ? { [groupType]: groupId } : undefined,
    ip: context.ip,
    user_agent: context.userAgent,
    language: context.locale,
  }
  const identify = { ...base, event_type: '$identify' }
  const set = Object.keys(traits).length ? { $set: traits } : undefined

  if (call === 'identify') return [{ ...identify, user_properties: set }]
  if (call === 'alias') return [identify]
  if (call === 'group') {
    // Amplitude would take a second event with the same `insert_id` for a duplicate.
    const describe = {
      ...base,
      event_type: '$groupidentify',
      insert_id: `${meta.rid}-group`,
      group_properties: set,
    }
    const join = { ...identify, user_properties: { $set: base.groups } }
    return set ? [join, describe] : [join]
  }

  const [name, details] = call === 'track' ? [payload.event] : viewed(call, payload)
  const { name: campaign, source, medium, term, content } = context.campaign ?? {}
  const utm = {
    utm_campaign: campaign,
    utm_source: source,
    utm_medium: medium,
    utm_term: term,
    utm_content: content,
  }
  // `price` stays a property: at the top it would count a product that was only looked at as revenue.
  const { revenue, currency, productId } = typeof properties.revenue === 'number' ? properties : ({} as Data)
  return [
    {
      ...base,
      event_type: name,
      event_properties: { ...utm, ...details, ...properties },
      revenue,
      currency,
      productId,
    },
  ]
}
