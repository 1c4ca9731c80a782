import { consent } from '@x/consent'
import { cookieStorage } from '@x/cookie-storage'
import { Analytics, hotSwap } from '@x/core'
import { pageViews } from '@x/page-views'
import { session } from '@x/session'
import { webhook } from '@x/webhook'

const cookies = cookieStorage()
const ownServer = webhook({ url: '/t/v1/batch?writeKey=web' })

export const analytics = hotSwap(
  'shop',
  Analytics({ storage: cookies, plugins: [cookies.plugin, consent(), session(), pageViews(), ownServer] }),
)
