// What is weighed. Each is the entry of a browser bundle.

export interface Bundle {
  title: string
  entry: string
  /** Counted as what it adds to this entry. */
  beside?: string
  /** In gzipped bytes. CI fails if the bundle exceeds it. */
  ceiling?: number
}

const from = (name: string, exported: string): string => `export { ${exported} } from '${name}';`
const core = from('@x/core', 'default')

const all = (names: Record<string, string>): string =>
  core +
  Object.entries(names)
    .map(([name, exported]) => from(`@x/${name}`, exported))
    .join('')

const addedToCore = (name: string, exported: string): Bundle => ({
  title: `${name} adds to core`,
  entry: all({ [name]: exported }),
  beside: core,
})

export const ours: Bundle[] = [
  { title: 'core', entry: core, ceiling: 18_500 },
  {
    title: 'core, pipeline, four transforms, GA',
    entry: all({
      pipeline: 'pipeline',
      'do-not-track': 'doNotTrack',
      enrich: 'enrich',
      'drop-empty': 'dropEmpty',
      snakecase: 'snakecase',
      'google-analytics': 'googleAnalytics',
    }),
    ceiling: 25_500,
  },
  { title: 'core, Segment, durable delivery', entry: all({ segment: 'segment' }), ceiling: 31_500 },
  {
    title: 'a whole site, with four vendors',
    entry: all({
      consent: 'consent',
      'page-views': 'pageViews',
      session: 'session',
      attribution: 'attribution',
      segment: 'segment',
      amplitude: 'amplitude',
      mixpanel: 'mixpanel',
      posthog: 'posthog',
    }),
    ceiling: 44_000,
  },
  addedToCore('device', 'device'),
  addedToCore('ecommerce', 'ecommerce'),
  addedToCore('redact', 'redact'),
  addedToCore('signals', 'signals'),
]

export const peers: Bundle[] = [
  { title: 'analytics', entry: from('analytics', 'default') },
  {
    title: 'analytics, do-not-track, GA',
    entry:
      from('analytics', 'default') +
      from('analytics-plugin-do-not-track', 'default as doNotTrack') +
      from('@analytics/google-analytics', 'default as googleAnalytics'),
  },
  { title: '@walkeros/collector', entry: from('@walkeros/collector', 'startFlow') },
  { title: '@segment/analytics-next at start', entry: from('@segment/analytics-next', 'AnalyticsBrowser') },
]
