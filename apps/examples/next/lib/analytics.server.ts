import { collector } from '@x/collector'
import { consent } from '@x/consent'
import { Analytics } from '@x/core'
import { serverAnalytics } from '@x/next'
import { webhook } from '@x/webhook'

export const analytics = serverAnalytics('shop', () =>
  Analytics({
    plugins: [
      collector({ sources: [{ writeKey: 'web' }] }),
      consent(),
      webhook({ url: process.env.EVENTS_URL! }),
    ],
  }),
)
