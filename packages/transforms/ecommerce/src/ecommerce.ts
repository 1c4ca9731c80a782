import type { AnalyticsInstance, Payload, Plugin } from '@x/core'
import { checkKeys, checkOption, report } from '@x/core/kit'
import { takesDefault } from './check'
import { toCurrency } from './money'
import { choose, toEcommerce, type Choice, type Report } from './read'
import { specOf } from './spec'
import { DEFAULT_SOURCES } from './value'

/** The options of `ecommerce()`. */
export interface EcommerceOptions<Name extends string = string> {
  /** An ISO 4217 code, such as `EUR`. It is added to each e-commerce event that has no `currency`. */
  currency?: string
  /** Where an event's amount is looked for first. `products` is the sum of their prices. Default `revenue`. */
  value?: 'revenue' | 'subtotal' | 'total' | 'products'
  /** Default `ecommerce`. */
  name?: Name
}

const VALUE_OPTIONS = ['revenue', 'subtotal', 'total', 'products']

/** The key of `payload.options` under which the step leaves its choice for the gate. */
const CHOICE = '__ecommerce'

/** An event is read for each destination, so this many recent reports are remembered, to make each only once. */
const MAX_REMEMBERED = 1000

/** Gives destinations each of Segment's e-commerce events in one checked form, as `payload.ecommerce`. */
export function ecommerce<const Name extends string = 'ecommerce'>(
  options: EcommerceOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'ecommerce' as Name, currency: code, value = 'revenue' } = { ...options }
  const currency = toCurrency(code)
  checkKeys(name, options, ['currency', 'value', 'name'])
  checkOption(name, 'currency', code === undefined || currency, 'a code such as "EUR"')
  checkOption(name, 'value', VALUE_OPTIONS.includes(value), `one of ${VALUE_OPTIONS.join(', ')}`)
  const sources = [...new Set([value, ...DEFAULT_SOURCES])]
  const reported = new Set<string>()

  const reporter =
    (instance: AnalyticsInstance, { meta: { rid } }: Payload): Report =>
    (problem) => {
      if (reported.has(rid + problem)) return
      if (reported.size >= MAX_REMEMBERED) reported.delete(reported.values().next().value!)
      reported.add(rid + problem)
      report(instance, name, problem, { rid })
    }

  return {
    name,
    trackStart({ payload, instance }) {
      const spec = specOf(payload.event)
      if (!spec) return
      if (currency && takesDefault({ ...payload.properties }, currency))
        payload.properties = { ...payload.properties, currency }
      const choice = choose(spec, { ...payload.properties }, sources, reporter(instance, payload))
      payload.options = { ...payload.options, [CHOICE]: choice }
    },
    // Gates are the only hooks that run after every step, wherever the plugin is listed.
    gate({ payload, instance }) {
      const choice = payload?.options?.[CHOICE] as Choice | undefined
      if (!payload || !choice) return undefined
      delete payload.options[CHOICE]
      const spec = specOf(payload.event)
      if (spec && Array.isArray(choice.sources))
        payload.ecommerce = toEcommerce(spec, { ...payload.properties }, choice, reporter(instance, payload))
      return undefined
    },
  }
}
