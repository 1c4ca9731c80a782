import type { Data } from '@x/core'
import type { Signal, SignalData } from './types'

type Interaction = SignalData['interaction']

export type Redact = <T>(value: T) => T

/** The parts of a signal's data that hold what the app or the visitor supplied. */
const CONTENT = /^(body|data|change|value|checked|properties|traits|context|(user|group|previous)Id)$/

function hide(value: unknown, hidden?: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => hide(item, hidden))
  if (value && typeof value === 'object') {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, hide(item, hidden || CONTENT.test(key))]),
    )
  }
  if (!hidden || value == null) return value
  return typeof value === 'number' ? 999 : typeof value === 'boolean' || 'XXX'
}

/** A copy in whose bodies, stored values and event data each string is `XXX`, each number 999 and each boolean `true`. */
export const obfuscate = (signal: Signal): Signal =>
  signal.type === 'userDefined' ? signal : ({ ...signal, data: hide(signal.data) } as Signal)

/** Lets rules for keys reach a stored value: by the key that it is under, and by those inside its JSON. */
function redactStored({ identifier, data }: SignalData['localData'], redact: Redact): string {
  let value: unknown = data
  try {
    value = JSON.parse(data)
  } catch {
    // It is plain text.
  }
  const [clean = ''] = Object.values(redact({ [identifier]: value }))
  return value === data ? (clean as string) : JSON.stringify(clean)
}

/** Lets rules for keys reach an unmasked field's value, by the field's name. */
function redactField({ target }: Interaction, clean: Interaction, redact: Redact): void {
  const name = target.attributes?.name || target.id
  if (!name || target.value === undefined) return
  const [value = ''] = Object.values(redact({ [name]: target.value }))
  if (value === target.value) return
  for (const holder of [clean.target, clean.change]) if (holder?.value !== undefined) holder.value = value
}

export function mask(type: Signal['type'], data: Data, redact: Redact): Data {
  // The paths of rules start at an event.
  if (type === 'instrumentation') return { ...data, rawEvent: redact(data.rawEvent) }
  const clean = redact(data)
  if (type === 'interaction' && clean.target) redactField(data as Interaction, clean as Interaction, redact)
  if (type === 'localData' && typeof data.data === 'string')
    clean.data = redactStored(data as SignalData['localData'], redact)
  return clean
}
