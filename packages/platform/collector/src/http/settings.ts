// The settings that browser SDKs fetch before they send anything.
import { jsonReply, type Reply } from './exchange'

/** `url` is the collector's own. */
export function segmentSettings(writeKey: string, url: string): Reply {
  const [protocol, base] = url.replace(/(\/v1)?\/?$/, '').split('://')
  const host = `${base}/v1`
  const settings = {
    // Without `apiKey`, the SDK's events carry no key.
    integrations: { 'Segment.io': { apiKey: writeKey, apiHost: host, protocol } },
    // At any other rate, the SDK posts metrics about itself.
    metrics: { sampleRate: 0, host, protocol },
  }
  return jsonReply(200, JSON.stringify(settings))
}

export const rudderSettings = (): Reply =>
  jsonReply(200, JSON.stringify({ source: { id: 'collector', config: {}, destinations: [] } }))
