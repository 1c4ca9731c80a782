import type { Browser, Page } from 'playwright-core'
import { bundle, launchChromium, serve, type Handler, type Site } from '..'

const APP = `
  import Analytics from '@x/core'
  import { consent } from '@x/consent'
  import * as api from '@x/signals'
  import { webhook } from '@x/webhook'

  Object.assign(window, api, { consent, webhook, events: [], errors: [] })
  window.start = (options = {}, others = []) => {
    const sink = { name: 'sink', track: ({ payload }) => void events.push(payload) }
    window.analytics = Analytics({ plugins: [api.signals(options), ...others, sink] })
    analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  }
  window.seen = (type) => analytics.plugins.signals.list().filter((signal) => signal.type === type).reverse().map(({ data }) => data)
`

export interface Fixture {
  site: Site
  /** A page with this body, whose globals are the exports of `@x/signals`, `start(options, plugins)` and `seen(type)`. */
  open(body?: string, path?: string): Promise<Page>
  close(): Promise<void>
}

export async function startFixture(routes: Record<string, string | Handler> = {}): Promise<Fixture> {
  let html = ''
  const site = await serve({
    ...routes,
    '/app.js': await bundle(APP),
    '*': (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html),
  })
  const browser: Browser = await launchChromium()
  let page: Page | undefined
  return {
    site,
    async open(body = '', path = '/') {
      html = `<!doctype html><title>Shop</title><script type="module" src="/app.js"></script>${body}`
      await page?.close()
      page = await browser.newPage()
      await page.goto(site.url + path)
      return page
    },
    async close() {
      await browser.close()
      await site.close()
    },
  }
}
