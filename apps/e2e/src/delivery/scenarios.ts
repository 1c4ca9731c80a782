import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser } from 'playwright-core'
import { openShop, until } from './shop'

/** What reached the collector. A duplicate is a second arrival under the same message id. */
export interface Tally {
  sent: number
  arrived: number
  lost: number
  duplicates: number
}

/** The rounds of `clickAndLeave` take turns at these two ways to leave. */
const closesTab = (round: number): boolean => round % 2 === 1

/** Clicks, then navigates or closes the tab at once. Half of the rounds leave while the collector is down. */
export async function clickAndLeave(
  browser: Browser,
  rounds: number,
): Promise<Tally & { afterClosing: number }> {
  const shop = await openShop()
  const context = await browser.newContext()
  const clicks = (): Set<string> => new Set(shop.requests.flatMap(({ events }) => events))
  try {
    for (let round = 0; round < rounds; round++) {
      shop.status = round % 4 < 2 ? 200 : 503
      const page = await context.newPage()
      await page.goto(closesTab(round) ? `${shop.url}/elsewhere` : `${shop.url}/?n=${round}`)
      if (closesTab(round)) {
        // The click's own handler closes the tab, so that there is no pause between the two.
        const [popup] = await Promise.all([
          page.waitForEvent('popup'),
          page.evaluate(`void open('/?n=${round}')`),
        ])
        await popup.waitForFunction('window.analytics')
        await Promise.all([popup.waitForEvent('close'), popup.click('#close').catch(() => {})])
      } else await Promise.all([page.waitForURL('**/elsewhere'), page.click('#leave')])
      await page.close()
    }
    shop.status = 200
    await shop.visit(context)
    await until(() => clicks().size >= rounds)
    const all = shop.requests.flatMap(({ events }) => events)
    const repeats = all.filter((click, index) => all.indexOf(click) < index)
    return {
      sent: rounds,
      arrived: shop.arrivals.size,
      lost: rounds - clicks().size,
      duplicates: shop.duplicates(),
      afterClosing: repeats.filter((click) => closesTab(Number(click))).length,
    }
  } finally {
    await context.close()
    await shop.close()
  }
}

/** Three tabs track while online, then offline past several flush intervals, and come back together. */
export async function threeTabsOffline(browser: Browser, rounds: number): Promise<Tally> {
  const shop = await openShop()
  const context = await browser.newContext()
  try {
    const visit = () => shop.visit(context, 'options={"flushInterval":300}')
    const tabs = [await visit(), await visit(), await visit()]
    const inEach = <Value>(script: string) => Promise.all(tabs.map((tab) => tab.evaluate<Value>(script)))
    for (let round = 0; round < rounds; round++) {
      await inEach('track(25).then(() => analytics.flush())')
      await context.setOffline(true)
      await inEach('track(45)')
      await sleep(1200)
      await context.setOffline(false)
      await until(async () =>
        (await inEach('analytics.plugins.webhook.stats().queued')).every((count) => !count),
      )
    }
    // Whatever a tab would send a second time, it sends now.
    await inEach('analytics.flush()')
    const sent = (await inEach<string[]>('rids')).flat()
    const lost = sent.filter((rid) => !shop.arrivals.has(rid)).length
    return { sent: sent.length, arrived: shop.arrivals.size, lost, duplicates: shop.duplicates() }
  } finally {
    await context.close()
    await shop.close()
  }
}
