// The fields that all the events of a request share: who sent them, from where and on what.
import type { Context, Data, Payload } from '@x/core'
import { truncate } from '@x/core/kit'
import { consentOf } from '../event'
import { cut, ID_LENGTH, toParams, USER_LIMITS, type Report } from '../limits'

const USER_AGENT_LENGTH = 500
const DEVICE_FIELD_LENGTH = 50

const CATEGORIES = new Map<unknown, string>([
  ['desktop', 'desktop'],
  ['mobile', 'mobile'],
  ['tablet', 'tablet'],
  ['tv', 'smart TV'],
])

/** Where `@x/device` spells a browser or an OS otherwise than GA's reports do. */
const SPELLINGS = new Map<unknown, string>([
  ['Microsoft Edge', 'Edge'],
  ['Samsung Internet for Android', 'Samsung Internet'],
  ['macOS', 'Macintosh'],
])

const toText = (value: unknown, length: number): string | undefined =>
  value && typeof value === 'string' ? truncate(value, length) : undefined

/** A step may have masked the address, and Node writes an IPv4 one as `::ffff:203.0.113.7`. */
const toIp = (value: unknown): string | undefined =>
  typeof value === 'string'
    ? /^(?:::ffff:)?(\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}(?::[\da-f]{0,4}){2,7})$/i.exec(value)?.[1]
    : undefined

/** GA ignores `user_agent` beside `device`, so that is sent only if it says what the user agent would. */
function toDevice(context: Context): Data | undefined {
  const [browser, os, device, screen] = ['browser', 'os', 'device', 'screen'].map((key): Data => ({
    ...(context[key] as Data),
  })) as [Data, Data, Data, Data]
  if (!browser.name && (context.userAgent || !os.name)) return undefined
  const fields = {
    category: CATEGORIES.get(device.type),
    language: context.locale,
    screen_resolution: screen.width && screen.height && `${screen.width}x${screen.height}`,
    operating_system: SPELLINGS.get(os.name) ?? os.name,
    operating_system_version: os.version,
    model: device.model,
    brand: device.manufacturer,
    browser: SPELLINGS.get(browser.name) ?? browser.name,
    browser_version: browser.version,
  }
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, toText(value, DEVICE_FIELD_LENGTH)]),
  )
}

export function toSender(payload: Payload, clientId: string, report: Report): Data {
  const context = payload.context ?? {}
  const traits = Object.entries(toParams(payload.traits ?? {}, USER_LIMITS, report))
  const choice = consentOf(payload)
  const ads = choice?.marketing ? 'GRANTED' : 'DENIED'
  return {
    client_id: cut(clientId, ID_LENGTH, 'client_id', report),
    user_id: payload.userId ? cut(payload.userId, ID_LENGTH, 'user_id', report) : undefined,
    user_properties: traits.length
      ? Object.fromEntries(traits.map(([key, value]) => [key, { value }]))
      : undefined,
    consent: choice && { ad_user_data: ads, ad_personalization: ads },
    ip_override: toIp(context.ip),
    user_agent: toText(context.userAgent, USER_AGENT_LENGTH),
    device: toDevice(context),
  }
}
