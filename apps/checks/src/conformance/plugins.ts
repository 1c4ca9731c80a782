import { amplitude } from '@x/amplitude'
import { attribution } from '@x/attribution'
import { collector } from '@x/collector'
import { consent } from '@x/consent'
import { cookieStorage } from '@x/cookie-storage'
import type { AnyPlugin } from '@x/core'
import { device } from '@x/device'
import { devtools } from '@x/devtools'
import { doNotTrack } from '@x/do-not-track'
import { dropEmpty } from '@x/drop-empty'
import { ecommerce } from '@x/ecommerce'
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
import { postgres } from '@x/postgres'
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
import { COLUMNS } from '../../../../packages/destinations/postgres/src/row'

/** Stands in for every vendor, so that nothing leaves the process. */
const fetch = async (): Promise<Response> => Response.json({ status: 1, integrations: {} })
/** Stands in for a database that has the table already. */
const client = { query: async () => ({ rows: [{ encoding: 'UTF8', columns: Object.keys(COLUMNS) }] }) }
const url = 'http://127.0.0.1/events'
const measurementId = 'G-SAMPLE'

const script = `analytics.add(new (class extends LivePlugin {
  track(event) { event.properties.live = true; return event }
})(LivePluginType.enrichment, null))`

/** Each of our plugins by its entry, with options that make it do its work, and any `extra` ones. */
export const PLUGINS: Record<string, (extra?: object) => AnyPlugin> = {
  '@x/amplitude': (extra) => amplitude({ ...extra, apiKey: 'key', fetch }),
  '@x/attribution': (extra) => attribution({ ...extra }),
  '@x/collector': (extra) => collector({ ...extra, sources: [{ writeKey: 'web' }] }),
  '@x/consent': (extra) => consent({ ...extra, destinations: { ads: 'marketing' } }),
  '@x/cookie-storage': (extra) => cookieStorage({ ...extra }).plugin,
  '@x/device': (extra) => device({ ...extra }),
  '@x/devtools': (extra) => devtools({ ...extra }),
  '@x/do-not-track': (extra) => doNotTrack({ ...extra }),
  '@x/drop-empty': (extra) => dropEmpty({ ...extra }),
  '@x/ecommerce': (extra) => ecommerce({ ...extra }),
  '@x/enrich': (extra) =>
    enrich({ ...extra, properties: async () => ({ a: 1 }), traits: { b: 2 }, context: { c: { d: 3 } } }),
  '@x/filters': (extra) =>
    filters({ ...extra, rules: [{ to: '*', if: 'properties.total > 1', dropProperties: ['email'] }] }),
  '@x/google-analytics': (extra) =>
    googleAnalytics({ ...extra, measurementId, scriptUrl: 'data:text/javascript,' }),
  '@x/google-analytics/server': (extra) =>
    googleAnalyticsServer({ ...extra, measurementId, apiSecret: 'secret', fetch }),
  '@x/lifecycle': (extra) => lifecycle({ ...extra }),
  '@x/live': (extra) => live({ ...extra, fallback: script, fetch }),
  '@x/mixpanel': (extra) => mixpanel({ ...extra, token: 'token', fetch }),
  '@x/node': (extra) => node({ ...extra }),
  '@x/page-views': (extra) => pageViews({ ...extra }),
  '@x/pipeline': (extra) => pipeline({ ...extra, plugins: [dropEmpty(), snakecase()] }),
  '@x/postgres': (extra) => postgres({ ...extra, client }),
  '@x/posthog': (extra) => posthog({ ...extra, apiKey: 'key', fetch }),
  '@x/redact': (extra) => redact({ ...extra }),
  '@x/schema': (extra) =>
    schema({
      ...extra,
      events: {},
      screen: z.object({ total: z.string() }),
      group: z.object({}),
      onInvalid: 'strip',
    }),
  '@x/segment': (extra) => segment({ ...extra, writeKey: 'key', fetch }),
  '@x/session': (extra) => session({ ...extra }),
  '@x/settings': (extra) => settings({ ...extra, url, fetch }),
  '@x/signals': (extra) => signals({ ...extra }),
  '@x/snakecase': (extra) => snakecase({ ...extra, events: true }),
  '@x/testing': (extra) => recorder({ ...extra }),
  '@x/webhook': (extra) => webhook({ ...extra, url, fetch }),
}

/** The packages that export no plugin. */
export const NOT_PLUGINS = [
  '@x/analytics-js',
  '@x/core',
  '@x/create-plugin',
  '@x/delivery',
  '@x/next',
  '@x/segment-spec',
  '@x/store-redis',
  '@x/store-sqlite',
]
