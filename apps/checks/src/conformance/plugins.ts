import { amplitude } from '@x/amplitude'
import { attribution } from '@x/attribution'
import { consent } from '@x/consent'
import { cookieStorage } from '@x/cookie-storage'
import type { AnyPlugin } from '@x/core'
import { devtools } from '@x/devtools'
import { doNotTrack } from '@x/do-not-track'
import { dropEmpty } from '@x/drop-empty'
import { enrich } from '@x/enrich'
import { filters } from '@x/filters'
import { googleAnalytics } from '@x/google-analytics'
import { googleAnalytics as googleAnalyticsServer } from '@x/google-analytics/server'
import { lifecycle } from '@x/lifecycle'
import { live } from '@x/live'
import { mixpanel } from '@x/mixpanel'
import { node } from '@x/node'
import { pageViews } from '@x/page-views'
import { pipeline } from '@x/pipeline'
import { posthog } from '@x/posthog'
import { redact } from '@x/redact'
import { schema } from '@x/schema'
import { segment } from '@x/segment'
import { session } from '@x/session'
import { settings } from '@x/settings'
import { signals } from '@x/signals'
import { snakecase } from '@x/snakecase'
import { recorder } from '@x/testing'
import { webhook } from '@x/webhook'
import { z } from 'zod'

/** Stands in for every vendor, so that nothing leaves the process. */
const fetch = async (): Promise<Response> => Response.json({ status: 1, integrations: {} })
const url = 'http://127.0.0.1/events'
const measurementId = 'G-SAMPLE'

const script = `analytics.add(new (class extends LivePlugin {
  track(event) { event.properties.live = true; return event }
})(LivePluginType.enrichment, null))`

/** Each of our plugins by its entry, with options that make it do its work. */
export const PLUGINS: Record<string, () => AnyPlugin> = {
  '@x/amplitude': () => amplitude({ apiKey: 'key', fetch }),
  '@x/attribution': () => attribution(),
  '@x/consent': () => consent({ destinations: { ads: 'marketing' } }),
  '@x/cookie-storage': () => cookieStorage().plugin,
  '@x/devtools': () => devtools(),
  '@x/do-not-track': () => doNotTrack(),
  '@x/drop-empty': () => dropEmpty(),
  '@x/enrich': () =>
    enrich({ properties: async () => ({ a: 1 }), traits: { b: 2 }, context: { c: { d: 3 } } }),
  '@x/filters': () =>
    filters({ rules: [{ to: '*', if: 'properties.total > 1', dropProperties: ['email'] }] }),
  '@x/google-analytics': () => googleAnalytics({ measurementId, scriptUrl: 'data:text/javascript,' }),
  '@x/google-analytics/server': () => googleAnalyticsServer({ measurementId, apiSecret: 'secret', fetch }),
  '@x/lifecycle': () => lifecycle(),
  '@x/live': () => live({ fallback: script, fetch }),
  '@x/mixpanel': () => mixpanel({ token: 'token', fetch }),
  '@x/node': () => node(),
  '@x/page-views': () => pageViews(),
  '@x/pipeline': () => pipeline({ plugins: [dropEmpty(), snakecase()] }),
  '@x/posthog': () => posthog({ apiKey: 'key', fetch }),
  '@x/redact': () => redact(),
  '@x/schema': () =>
    schema({ events: {}, screen: z.object({ total: z.string() }), group: z.object({}), onInvalid: 'strip' }),
  '@x/segment': () => segment({ writeKey: 'key', fetch }),
  '@x/session': () => session(),
  '@x/settings': () => settings({ url, fetch }),
  '@x/signals': () => signals(),
  '@x/snakecase': () => snakecase({ events: true }),
  '@x/testing': () => recorder(),
  '@x/webhook': () => webhook({ url, fetch }),
}

/** The packages that export no plugin. */
export const NOT_PLUGINS = [
  '@x/analytics-js',
  '@x/core',
  '@x/create-plugin',
  '@x/delivery',
  '@x/segment-spec',
  '@x/store-redis',
  '@x/store-sqlite',
]
