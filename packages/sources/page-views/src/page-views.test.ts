// @vitest-environment happy-dom
import Analytics from '@x/core'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { pageViews } from './index'

let analytics
const wait = (ms = 1000) => vi.advanceTimersByTimeAsync(ms)
const push = (url) => history.pushState(null, '', url)
const replace = (url) => history.replaceState(null, '', url)
const short = (url) => url.replace(location.origin, '')

function open(options) {
  const views = []
  const page = ({ payload: { context, properties } }) => {
    expect(properties).toMatchObject(context.page)
    views.push(`${short(context.page.referrer)} > ${short(context.page.url)} ${context.page.title}`)
  }
  analytics = Analytics({ plugins: [pageViews(options), { name: 'a', page }] })
  return views
}

beforeEach(() => {
  vi.useFakeTimers()
  replace('/')
  document.title = 'Home'
})
afterEach(async () => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  await analytics?.close()
})

it('counts the landing page and each navigation, with a title that comes late', async () => {
  const views = open()
  await wait(0)
  push('/cart')
  await wait(200)
  document.title = 'Cart'
  await wait(10)
  push('/cart?step=2')
  await wait()
  expect(views).toEqual([' > / Home', '/ > /cart Cart', '/cart > /cart?step=2 Cart'])
})

it('does not wait for a title that the router set first', async () => {
  const views = open({ initial: false })
  document.title = 'Cart'
  push('/cart')
  await wait(0)
  expect(views).toEqual(['/ > /cart Cart'])
})

it('ignores the same address, an anchor and a replaced query, but counts a hash route', async () => {
  const views = open({ initial: false })
  for (const step of [
    () => push('/'),
    () => push('/#top'),
    () => replace('/?q=a'),
    () => push('/?q=a#/cart'),
    () => replace('/?q=a#/cart?n=1'),
  ]) {
    step()
    await wait()
  }
  expect(views).toEqual(['/?q=a > /?q=a#/cart Home'])
})

it('counts only the end of a redirect, and keeps a campaign that the app strips', async () => {
  replace('/?utm_source=mail')
  const views = open()
  replace('/')
  await wait()
  push('/account')
  replace('/login')
  await wait()
  expect(views).toEqual([' > /?utm_source=mail Home', '/ > /login Home'])
})

it.each([
  ['the next navigation', () => push('/b')],
  ['pagehide', () => window.dispatchEvent(new Event('pagehide'))],
])('sends a waiting view at %s, under its own address', async (_, act) => {
  const views = open({ initial: false })
  push('/a')
  act()
  await wait(10)
  expect(views).toEqual(['/ > /a Home'])
})

it('counts a return from the back-forward cache', async () => {
  const views = open({ initial: false })
  for (const persisted of [false, true]) {
    window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted }))
    await wait()
  }
  expect(views).toHaveLength(1)
})

it('waits until a prerendered page is shown', async () => {
  document.prerendering = true
  const views = open()
  await wait()
  expect(views).toEqual([])
  document.prerendering = false
  document.dispatchEvent(new Event('prerenderingchange'))
  await wait()
  expect(views).toHaveLength(1)
})

it('tells pages apart by key, and survives one that throws', async () => {
  const views = open({ initial: false, key: ({ pathname }) => (pathname === '/bad' ? null.x : pathname) })
  const onError = vi.fn()
  analytics.on('error', onError)
  push('/?q=1')
  push('/bad')
  await wait()
  expect(views).toEqual(['/?q=1 > /bad Home'])
  expect(onError).toHaveBeenCalled()
})

it('is silent while disabled, and restores history at teardown', async () => {
  const { pushState } = history
  const views = open({ initial: false })
  await analytics.plugins.disable('page-views')
  push('/a')
  await wait()
  await analytics.plugins.enable('page-views')
  await analytics.remove('page-views')
  push('/b')
  await wait()
  expect([views, history.pushState]).toEqual([[], pushState])
})

it('does nothing on a server', async () => {
  vi.stubGlobal('document', undefined)
  const views = open()
  await wait()
  expect(views).toEqual([])
})

it.each([{ initial: 'no' }, { titleTimeout: -1 }, { key: 'path' }])('refuses %j', (options) => {
  expect(() => pageViews(options)).toThrow(`page-views: "${Object.keys(options)[0]}" must be`)
})

it('sends a view that waits for its title when the instance closes', async () => {
  const views = open({ initial: false })
  push('/cart')
  await analytics.close()
  expect(views).toEqual(['/ > /cart Home'])
})

it('refuses an option that it does not know', () => {
  expect(() => pageViews({ timeout: 1 })).toThrow('"timeout" must be one of')
})
