// What is weighed. Each is the entry of a browser bundle.

export interface Bundle {
  title: string
  entry: string
  /** Counted as what it adds to this entry. */
  beside?: string
  /** The target in gzipped bytes. */
  budget?: number
  /** Only while the budget is missed: the size reached so far, which a change may not exceed. */
  reached?: number
}

const from = (name: string, exported: string): string => `export { ${exported} } from '${name}';`
const core = from('@x/core', 'default')
const delivery = core + from('@x/delivery', 'createDestination')

export const ours: Bundle[] = [
  { title: 'core', entry: core, budget: 5800, reached: 9560 },
  {
    title: 'core, pipeline, four transforms, GA',
    entry:
      core +
      from('@x/pipeline', 'pipeline') +
      from('@x/do-not-track', 'doNotTrack') +
      from('@x/enrich', 'enrich') +
      from('@x/drop-empty', 'dropEmpty') +
      from('@x/snakecase', 'snakecase') +
      from('@x/google-analytics', 'googleAnalytics'),
    budget: 10_000,
    reached: 13_290,
  },
  {
    title: 'core, Segment, durable delivery',
    entry: core + from('@x/segment', 'segment'),
    budget: 12_000,
    reached: 15_780,
  },
  ...['amplitude', 'mixpanel', 'posthog'].map((name) => ({
    title: `${name} adds to delivery`,
    entry: delivery + from(`@x/${name}`, name),
    beside: delivery,
    budget: 2000,
  })),
  { title: 'signals adds to core', entry: core + from('@x/signals', 'signals'), beside: core, budget: 6000 },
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
