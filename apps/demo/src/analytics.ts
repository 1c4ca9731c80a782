import Analytics from '@x/core'
import { consent } from '@x/consent'
import { device } from '@x/device'
import { devtools } from '@x/devtools'
import { doNotTrack } from '@x/do-not-track'
import { dropEmpty } from '@x/drop-empty'
import { ecommerce } from '@x/ecommerce'
import { enrich } from '@x/enrich'
import { googleAnalytics } from '@x/google-analytics'
import { pipeline } from '@x/pipeline'
import { redact } from '@x/redact'
import { schema } from '@x/schema'
import { segment } from '@x/segment'
import { signals } from '@x/signals'
import { snakecase } from '@x/snakecase'
import { webhook } from '@x/webhook'
import { processSignal } from './generator'
import { events } from './plan'
import { visitor } from './visitor'

// Far shorter than the defaults, so that there is no wait to see an event arrive.
const promptly = { flushInterval: 300, maxRetryDelay: 2000 }

export const analytics = Analytics({
  app: 'slow-pour',
  plugins: [
    doNotTrack({ detect: () => visitor.doNotTrack }),
    consent(),
    signals({ processSignal }),
    device(),

    // For everyone, in this order.
    schema({ events }),
    ecommerce(),
    enrich({ properties: { storeRegion: 'eu' } }),
    redact(),

    // For two of the three destinations.
    pipeline({
      to: ['google-analytics', 'webhook'],
      plugins: [dropEmpty(), snakecase({ events: true })],
    }),

    googleAnalytics({ measurementId: 'G-DEMO000', scriptUrl: '/vendors/gtag.js' }),
    webhook({ url: '/vendors/webhook', ...promptly }),
    segment({ writeKey: 'demo-key', apiHost: `${location.origin}/collector`, ...promptly }),

    devtools({ container: '#inspector' }),
  ],
})
