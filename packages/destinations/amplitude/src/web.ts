// What Amplitude's marketing and device charts read, under the names that its browser SDK uses.
import type { Context, Data } from '@x/core'
import { readDevice, type Page, type Visit } from '@x/segment-spec'

const CAMPAIGN_FIELDS = (
  'utm_source utm_medium utm_campaign utm_term utm_content utm_id referrer referring_domain ' +
  'gclid gbraid wbraid dclid fbclid msclkid ttclid twclid li_fat_id rdt_cid ko_click_id'
).split(' ')

const sourceOf = ({ tags, referrer, referringDomain }: Page): Data => ({
  ...tags,
  referrer,
  referring_domain: referringDomain,
})

/** The event properties that say where it happened. */
export const pageProperties = (visit: Visit): Data => ({
  ...sourceOf(visit),
  ...visit.ownTags,
  '[Amplitude] Page Domain': visit.address?.hostname,
  '[Amplitude] Page Location': visit.url,
  '[Amplitude] Page URL': visit.url?.split(/[?#]/)[0],
  '[Amplitude] Page Path': visit.path,
  '[Amplitude] Page Title': visit.title,
})

/**
 * The user properties for an arrival. Each `initial_` one is fixed, as `EMPTY` if need be, or a later visit would
 * fill it. With `replaces`, the fields that this arrival lacks are removed.
 */
export function campaignOperations({ entry, first = entry }: Visit, replaces: boolean): Data {
  const [now, initial] = [sourceOf(entry), sourceOf(first)]
  const operation = (
    isUsed: (field: string) => unknown,
    toEntry: (field: string) => unknown[],
  ): Data | undefined => {
    const fields = CAMPAIGN_FIELDS.filter(isUsed)
    return fields.length ? Object.fromEntries(fields.map(toEntry)) : undefined
  }
  return {
    $setOnce: operation(Boolean, (field) => [`initial_${field}`, initial[field] ?? 'EMPTY']),
    $set: operation(
      (field) => now[field],
      (field) => [field, now[field]],
    ),
    $unset: operation(
      (field) => replaces && !now[field],
      (field) => [field, '-'],
    ),
  }
}

/** On the web Amplitude files the browser under "OS", and a desktop's system under "Device". */
export function deviceFields(context: Context, isWeb: boolean): Data {
  const { browser, browserVersion, os, osVersion, manufacturer, model } = readDevice(context)
  return {
    ip: context.ip,
    user_agent: context.userAgent,
    language: context.locale,
    platform: isWeb || browser ? 'Web' : os,
    os_name: browser?.replace('Microsoft ', '') ?? os,
    os_version: browser ? browserVersion?.toString() : osVersion,
    device_manufacturer: manufacturer,
    device_model: model ?? (browser && os),
  }
}
