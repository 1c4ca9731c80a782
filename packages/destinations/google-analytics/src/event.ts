import type { Data, Payload } from '@x/core'

/** The name and the data of the GA event for a `track`, `page` or `screen`, before limits apply. */
export function toEvent(
  call: string,
  { event, name, properties, context }: Payload,
): [name: string, data: Data] {
  if (call === 'screen') return ['screen_view', { screen_name: name, ...properties }]
  const isPage = call === 'page'
  // The rest of what the core adds to a page's properties is in the address, or measured by GA itself.
  const {
    url,
    title,
    referrer,
    path: _path,
    search: _search,
    hash: _hash,
    width: _width,
    height: _height,
    ...rest
  } = {
    ...context?.page,
    ...(isPage && properties),
  } as Data
  const page = { page_location: url, page_title: title, page_referrer: referrer || undefined }
  // An event's own properties come first, so that past GA's limit it is the page that is left out.
  return isPage ? ['page_view', { ...page, ...rest }] : [event!, { ...properties, ...page, ...properties }]
}

/** A visitor's consent, by category. */
export type Categories = Record<string, boolean>

/** The choice that the event was stamped with, if any. */
export const consentOf = ({ context }: Payload): Categories | undefined =>
  (context?.consent as { categoryPreferences?: Categories } | undefined)?.categoryPreferences
