// What a call becomes in GA, in a browser and on a server alike.
import type { Data, Payload } from '@x/core'
import { addressOf, withTagsFirst } from './address'
import { toCommerceParams } from './commerce'
import type { Report } from './limits'

/** What the core adds to a page's properties. It is in the `page_` parameters, or GA measures it itself. */
const PAGE_KEY = /^(url|title|referrer|path|search|hash|width|height)$/

/** Spread first, these keys keep their place ahead of the rest, so that no limit removes an order's revenue. */
const REVENUE_FIRST = { transaction_id: undefined, value: undefined, currency: undefined, items: undefined }

function toPageParams(visited: Data, own: Data, addressLength: number): Data {
  const { title, referrer } = { ...visited, ...own }
  const address = addressOf(visited.url, own)
  return {
    page_location: address && withTagsFirst(address, addressLength),
    page_title: title,
    page_referrer: referrer || undefined,
  }
}

/** The name and the data of the GA event for a `track`, `page` or `screen`, before limits apply. */
export function toEvent(
  call: string,
  { event, name, properties = {}, context, ecommerce }: Payload,
  addressLength: number,
  report: Report,
): [name: string, data: Data] {
  if (call === 'screen') return ['screen_view', { screen_name: name, ...properties }]
  const visited: Data = { ...context?.page }
  if (call === 'page') {
    const rest = Object.entries({ ...visited, ...properties }).filter(([key]) => !PAGE_KEY.test(key))
    return [
      'page_view',
      { ...toPageParams(visited, { ...properties }, addressLength), ...Object.fromEntries(rest) },
    ]
  }
  const data = ecommerce?.action ? toCommerceParams(ecommerce, report) : properties
  // An event's own properties come first, so that past GA's limit it is the page that is left out.
  return [
    ecommerce?.action ?? event!,
    { ...REVENUE_FIRST, ...data, ...toPageParams(visited, {}, addressLength), ...data },
  ]
}

/** A visitor's consent, by category. */
export type Categories = Record<string, boolean>

/** The choice that the event was stamped with, if any. */
export const consentOf = ({ context }: Payload): Categories | undefined =>
  (context?.consent as { categoryPreferences?: Categories } | undefined)?.categoryPreferences
