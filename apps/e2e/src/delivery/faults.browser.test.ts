import { afterAll, expect, it } from 'vitest'
import { launchChromium } from '../chromium'
import { leaveBeforeReplies, leaveWhileLiveLoads } from './leaving'
import { clickAndLeave, threeTabsOffline } from './scenarios'

const browser = await launchChromium()
afterAll(() => browser.close())

it('loses no click to a navigation or a closed tab, with the collector up or down', async () => {
  expect(await clickAndLeave(browser, 8)).toMatchObject({ sent: 8, arrived: 8, lost: 0 })
})

it('neither loses nor repeats an event when three tabs go offline and come back', async () => {
  expect(await threeTabsOffline(browser, 2)).toEqual({ sent: 420, arrived: 420, lost: 0, duplicates: 0 })
})

it('keeps each click that leaves while a live script loads, and sends it through that script', async () => {
  expect(await leaveWhileLiveLoads(browser, 15)).toEqual({ sent: 15, arrived: 15, lost: 0, duplicates: 0 })
})

it('repeats a click at most once when no page stays to hear its reply', async () => {
  const { duplicates, ...counts } = await leaveBeforeReplies(browser, 10)
  expect(counts).toEqual({ sent: 10, arrived: 10, lost: 0 })
  expect(duplicates).toBeLessThanOrEqual(10)
})
