import { Analytics, hotSwap } from '@x/core'
import { pageViews } from '@x/page-views'
import { webhook } from '@x/webhook'

export const analytics = hotSwap('shop', Analytics({ plugins: [pageViews(), webhook({ url: '/events' })] }))
