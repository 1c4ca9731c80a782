// Segment's mobile signals have other names for the same facts. With both, a script for either reads a captured one.
import type { Signal, SignalData } from './types'

type Navigation = SignalData['navigation']

/** The path, and the route in the fragment if the app keeps it there. */
const screenOf = (url: string): string =>
  /^(?:[^/]*\/\/[^/]*)?([^?#]*)[^#]*(#!?\/[^?]*)?/.exec(url)!.slice(1).join('')

function navigationFields({ currentUrl = '', previousUrl }: Partial<Navigation>): Partial<Navigation> {
  const screen = screenOf(currentUrl)
  return { action: previousUrl && screenOf(previousUrl) === screen ? 'page' : 'entering', screen }
}

function interactionFields({ target }: SignalData['interaction']): Partial<SignalData['interaction']> {
  const title = target?.text || target?.attributes?.['aria-label']
  return { component: target?.attributes?.role ?? target?.tagName?.toLowerCase(), ...(title && { title }) }
}

function fieldsOf({ type, data }: Signal): object | undefined {
  if (type === 'navigation') return navigationFields(data)
  if (type === 'interaction') return interactionFields(data)
  if (type === 'network') return { data: data.body, ...('status' in data && { statusCode: data.status }) }
  return undefined
}

/** The signals as they were before. An `obfuscate` that hides `body` must not be undone by a second name for it. */
const originals = new WeakMap<Signal, Signal>()

/** Takes a masked signal, so that a rule for a field holds under both names. */
export function withMobileFields(signal: Signal): Signal {
  const fields = fieldsOf(signal)
  if (!fields) return signal
  const wider = { ...signal, data: { ...signal.data, ...fields } } as Signal
  originals.set(wider, signal)
  return wider
}

export const withoutMobileFields = (signal: Signal): Signal => originals.get(signal) ?? signal
