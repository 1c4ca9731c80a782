// Client Hints, from the page or from an event.
import { isObject, truncate, within } from '@x/core/kit'
import type { ClientHints } from './context'

interface UserAgentData extends ClientHints {
  getHighEntropyValues(names: string[]): Promise<ClientHints>
}

/** Browsers answer within a few milliseconds. Events wait for the answer, so the wait is short. */
const HINTS_TIMEOUT = 200

const MAX_BRANDS = 10
const MAX_LENGTH = 100

const pageData = (): UserAgentData | undefined =>
  (navigator as { userAgentData?: UserAgentData }).userAgentData

const toText = (value: unknown): string => (typeof value === 'string' ? truncate(value, MAX_LENGTH) : '')

/** The usable hints in a value. On a server it comes from a client, so it may be anything. */
export function toHints(value: unknown): ClientHints | undefined {
  if (!isObject(value)) return undefined
  const brands = Array.isArray(value.brands) ? value.brands.slice(0, MAX_BRANDS).filter(isObject) : []
  const hints: ClientHints = {
    brands: brands.map(({ brand, version }) => ({ brand: toText(brand), version: toText(version) })),
    mobile: value.mobile === true,
  }
  for (const key of ['platform', 'platformVersion', 'model'] as const)
    if (toText(value[key])) hints[key] = toText(value[key])
  return hints
}

/** The hints that the page has without asking. Only Chromium has any, and only over HTTPS. */
export const pageHints = (): ClientHints | undefined => toHints(pageData())

/** Asks for the OS version and the model too. The promise resolves even if the browser refuses or is slow. */
export function askForHints(onAnswer: (hints: ClientHints | undefined) => void): Promise<void> | undefined {
  const data = pageData()
  if (!data) return undefined
  const ask = async (): Promise<void> => {
    const answer = await data.getHighEntropyValues(['platformVersion', 'model'])
    onAnswer(toHints({ ...pageHints(), ...answer }))
  }
  return within(ask(), HINTS_TIMEOUT).catch(() => {})
}
