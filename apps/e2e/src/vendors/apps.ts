// The shop's script, written with the vendors' own SDKs and with `@x`. Each gives the page the same `app`.

const HOST = 'const host = (vendor) => location.origin.replace("shop", vendor)'

/** Each SDK has its defaults, less the capture of clicks, forms and recordings, which no destination of ours does. */
export const withSdks = (mixpanelBuild: string = 'mixpanel-browser'): string => `
import * as amplitude from '@amplitude/analytics-browser'
import { AnalyticsBrowser } from '@segment/analytics-next'
import mixpanel from '${mixpanelBuild}'
import posthog from 'posthog-js'
${HOST}

const segment = AnalyticsBrowser.load({ writeKey: 'key', cdnURL: host('segment') })
amplitude.init('key', {
  serverUrl: host('amplitude') + '/2/httpapi',
  remoteConfig: { fetchRemoteConfig: false },
  enableDiagnostics: false,
  flushIntervalMillis: 0,
  autocapture: { attribution: true, pageViews: true, sessions: true, formInteractions: false, fileDownloads: false },
})
mixpanel.init('key', { api_host: host('mixpanel'), batch_requests: false })
posthog.init('key', {
  api_host: host('posthog'),
  autocapture: false,
  capture_pageview: false,
  disable_session_recording: true,
  disable_external_dependency_loading: true,
  advanced_disable_flags: true,
  request_batching: false,
  opt_out_useragent_filter: true,
})

window.app = {
  // Amplitude's SDK sees each page by itself.
  page() {
    segment.page()
    mixpanel.track_pageview()
    posthog.capture('$pageview')
  },
  identify(id, traits) {
    segment.identify(id, traits)
    amplitude.setUserId(id)
    amplitude.identify(new amplitude.Identify().set('email', traits.email))
    mixpanel.identify(id)
    mixpanel.people.set({ $email: traits.email })
    posthog.identify(id, traits)
  },
  order(properties) {
    const { revenue, currency } = properties
    segment.track('Order Completed', properties)
    amplitude.track('Order Completed', properties, { revenue, currency, revenueType: 'Purchase' })
    mixpanel.track('Order Completed', properties)
    posthog.capture('Order Completed', properties)
  },
}`

/** The four destinations, after the factories in `plugins`, such as `session` for `@x/session`. */
export const withDestinations = (plugins: string[]): string => `
import Analytics from '@x/core'
${[...plugins, 'segment', 'amplitude', 'mixpanel', 'posthog'].map((name) => `import { ${name} } from '@x/${name}'`).join('\n')}
${HOST}

const to = (vendor) => ({ apiHost: host(vendor), flushAt: 1 })
const analytics = Analytics({
  plugins: [
    ${plugins.map((name) => `${name}(${name === 'attribution' ? '{ trackDeepLinks: false }' : ''}),`).join(' ')}
    segment({ writeKey: 'key', ...to('segment') }),
    amplitude({ apiKey: 'key', ...to('amplitude') }),
    mixpanel({ token: 'key', ...to('mixpanel') }),
    posthog({ apiKey: 'key', ...to('posthog') }),
  ],
})

window.app = {
  page: () => void analytics.page(),
  identify: (id, traits) => void analytics.identify(id, traits),
  order: (properties) => void analytics.track('Order Completed', properties),
  flush: () => analytics.flush(),
}`
