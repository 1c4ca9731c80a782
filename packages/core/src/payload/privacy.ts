// The keys of `context` that say what a visitor allows.
import { snapshot } from '../snapshot'
import type { Context, Data, Privacy } from '../types/payload'

const KEYS = ['doNotTrack', 'globalPrivacyControl', 'consent'] as const

export const NO_SIGNALS: Privacy = /* @__PURE__ */ Object.freeze({})

/** A copy of the privacy signals in `context`, which later changes to it do not reach. */
export function privacyOf(context: Context | undefined): Privacy {
  if (!context || (context.doNotTrack ?? context.globalPrivacyControl ?? context.consent) == null)
    return NO_SIGNALS
  const signals: Data = {}
  for (const key of KEYS) if (context[key] != null) signals[key] = snapshot(context[key])
  return Object.freeze(signals)
}

/** `context`, with each of the `signals` that it does not state itself. */
export function withPrivacy(context: Context | undefined, signals: Privacy): Context | undefined {
  if (signals === NO_SIGNALS) return context
  return { ...context, ...signals, ...privacyOf(context) }
}
