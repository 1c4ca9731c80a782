// Finds the redaction rules that signals are masked by.
import type { AnalyticsInstance } from '@x/core'
import type { Redact } from './privacy'

/**
 * The rules of each `redact()` plugin that applies to all destinations, whatever its name, and of the one named
 * `redact`. Where there are only others, those of the first.
 */
export function rulesOf(instance: AnalyticsInstance): Redact | undefined {
  const plugins = instance.getState('plugins')
  const paths = Object.keys(plugins).filter((path) => plugins[path]!.config.redacts === true)
  const named = (instance.plugins as { redact?: { apply?: Redact } }).redact?.apply
  if (!paths.length) return named
  const { steps, destinations } = instance.route('track')
  const isForAll = (path: string): boolean =>
    steps.some((step) => step.path === path && step.destinations.length === destinations.length)
  const firstNamed = paths.find((path) => instance.find(path)!.name === 'redact')
  const chosen = paths.filter((path) => path === firstNamed || isForAll(path))
  const rules = (chosen.length ? chosen : paths.slice(0, 1)).map(
    (path) => instance.find(path)!.methods as { apply: Redact },
  )
  return (value) => rules.reduce((clean, { apply }) => apply(clean), value)
}
