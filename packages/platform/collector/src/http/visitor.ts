// What a request's headers say of the visitor.
import type { Data } from '@x/core'
import { truncate } from '@x/core/kit'
import type { Visitor } from '../events/context'
import { readConsent } from './cookies'
import type { Incoming } from './exchange'

/** Each event of a batch gets a copy, so a header must not be able to multiply a request's size. */
const MAX_HEADER = 512

/** A signal that a proxy has repeated arrives as `1, 1`. */
const isOn = (signal: string | undefined): boolean => !!signal?.split(',').some((one) => one.trim() === '1')

function short(incoming: Incoming, name: string): string | undefined {
  const value = incoming.header(name)
  return value ? truncate(value, MAX_HEADER) : undefined
}

/** Client Hints, in the shape of `navigator.userAgentData`. */
function readClientHints(incoming: Incoming): Data | undefined {
  const brands = short(incoming, 'sec-ch-ua')
  if (!brands) return undefined
  const hints: Data = {
    brands: [...brands.matchAll(/"([^"]*)";\s*v="([^"]*)"/g)].map(([, brand, version]) => ({
      brand,
      version,
    })),
    mobile: incoming.header('sec-ch-ua-mobile') === '?1',
  }
  const names = { platform: 'platform', platformVersion: 'platform-version', model: 'model' }
  for (const [field, name] of Object.entries(names)) {
    const value = short(incoming, `sec-ch-ua-${name}`)?.replaceAll('"', '')
    if (value) hints[field] = value
  }
  return hints
}

export function visitorOf(incoming: Incoming, ip: string | undefined): Visitor {
  const locale = short(incoming, 'accept-language')?.split(/[,;]/, 1)[0]!.trim()
  return {
    ip,
    isBrowser: incoming.header('origin') !== undefined,
    userAgent: short(incoming, 'user-agent'),
    userAgentData: readClientHints(incoming),
    locale: locale === '*' ? undefined : locale,
    doNotTrack: isOn(incoming.header('dnt')),
    globalPrivacyControl: isOn(incoming.header('sec-gpc')),
    categoryPreferences: readConsent(incoming.header('cookie')),
  }
}
