// One visitor's way through the shop: a paid landing, a route change, a sign-in, a purchase, and a later direct visit.
import type { Browser, Page } from 'playwright-core'
import { expect, vi } from 'vitest'
import { isPageView, startMock, type Item, type Mock } from './mock'

const LANDING =
  '/shoes?utm_source=google&utm_medium=cpc&utm_campaign=spring&utm_term=boots&utm_content=a&gclid=abc'
const ORDER = {
  order_id: 'o1',
  revenue: 30,
  currency: 'EUR',
  products: [{ product_id: 'p1', price: 15, quantity: 2 }],
}
const PLACE = { locale: 'en-GB', timezoneId: 'Europe/Paris', viewport: { width: 1200, height: 700 } }
/** Safari has no Client Hints, and Mixpanel's SDK knows it by its vendor. */
const AS_SAFARI = `
  delete Navigator.prototype.userAgentData
  Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' })`
const HOURS_AWAY = 3
const PATIENCE = 30_000

const holding =
  (text: string) =>
  (item: Item): boolean =>
    JSON.stringify(item).includes(text)
const viewOf =
  (path: string) =>
  (item: Item): boolean =>
    isPageView(item) && holding(`"${path}"`)(item)

/** Takes a new visitor through the shop with `script`, and returns the mock, closed, with what it received. */
export async function visit(browser: Browser, script: string, userAgent: string): Promise<Mock> {
  const mock = await startMock({ '/app.js': script })
  const context = await browser.newContext({ ...PLACE, userAgent, screen: { width: 1440, height: 900 } })
  if (userAgent.includes('iPhone')) await context.addInitScript(AS_SAFARI)

  /** Runs `code` in the page, and waits until each vendor has an item that `isResult`. */
  async function act(page: Page, code: string, isResult: (item: Item) => boolean): Promise<void> {
    const waiting = (): string[] =>
      Object.entries(mock.received).flatMap(([vendor, items]) => (items.some(isResult) ? [] : vendor))
    await page.waitForFunction('window.app')
    await page.evaluate(code)
    await page.evaluate('app.flush?.()')
    await vi.waitFor(() => expect(waiting(), code).toEqual([]), PATIENCE)
  }

  try {
    const tab = await context.newPage()
    await tab.goto(`${mock.origin('news')}/article`)
    await tab.evaluate((url) => location.assign(url), mock.origin('shop') + LANDING)
    await tab.waitForURL(/shoes/)
    await act(tab, 'app.page()', viewOf('/shoes'))
    await act(tab, `history.pushState(null, '', '/cart'); app.page()`, viewOf('/cart'))
    await act(tab, `app.identify('user-1', { email: 'ada@example.com' })`, holding('ada@example.com'))
    await act(tab, `app.order(${JSON.stringify(ORDER)})`, holding('Order Completed'))
    await vi.waitFor(() => expect(JSON.stringify(mock.received.mixpanel)).toContain('$set_once'), PATIENCE)
    await tab.close()

    await context.clock.setSystemTime(Date.now() + HOURS_AWAY * 3_600_000)
    const later = await context.newPage()
    await later.goto(`${mock.origin('shop')}/home`)
    await act(later, 'app.page()', viewOf('/home'))
    return mock
  } finally {
    await context.close()
    await mock.close()
  }
}
