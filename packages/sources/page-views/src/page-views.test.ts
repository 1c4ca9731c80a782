// @vitest-environment happy-dom
import Analytics from '@x/core'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { pageViews } from './index'

let analytics
const wait = (ms = 1000) => vi.advanceTimersByTimeAsync(ms)
const push = (url) => history.pushState(null, '', url)
const replace = (url) => history.replaceState(null, '', url)
const setReadyState = (value) => Object.defineProperty(document, 'readyState', { value, configurable: true })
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
  document.body.innerHTML = ''
  document.prerendering = false
  setReadyState('complete')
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

it.each([{ initial: 'no' }, { titleTimeout: -1 }, { redirectTimeout: '1s' }, { key: 'path' }])(
  'refuses %j',
  (options) => {
    expect(() => pageViews(options)).toThrow(`page-views: "${Object.keys(options)[0]}" must be`)
  },
)

it('sends a view that waits for its title when the instance closes', async () => {
  const views = open({ initial: false })
  push('/cart')
  await analytics.close()
  expect(views).toEqual(['/ > /cart Home'])
})

it('refuses an option that it does not know', () => {
  expect(() => pageViews({ timeout: 1 })).toThrow('"timeout" must be one of')
})

it.each([
  [300, 'Cart'],
  [3000, 'Cart'],
  [300, 'Home'],
])('waits out a title that is empty for %i ms and then is "%s"', async (gap, title) => {
  const views = open({ initial: false })
  push('/cart')
  document.title = ''
  await wait(gap)
  document.title = title
  await wait()
  expect(views).toEqual([`/ > /cart ${title}`])
})

it('gives up on a title that stays empty', async () => {
  const views = open({ initial: false })
  document.title = ''
  push('/untitled')
  await wait(4999)
  expect(views).toEqual([])
  await wait(1)
  expect(views).toEqual(['/ > /untitled '])
})

it('waits for the title of a landing page that is still streaming', async () => {
  document.title = ''
  setReadyState('loading')
  const views = open()
  await wait(2000)
  document.title = 'Streamed'
  await wait(1)
  expect(views).toEqual([' > / Streamed'])
})

it('waits no longer than titleTimeout on a site that has no titles', async () => {
  document.title = ''
  const views = open()
  await wait(500)
  expect(views).toEqual([' > / '])
})

it.each([10, 900])(
  'counts one view for a page that sets its title and redirects after %i ms',
  async (delay) => {
    const views = open({ initial: false })
    push('/old')
    document.title = 'Old'
    await wait(delay)
    replace('/new')
    document.title = 'New'
    await wait()
    expect(views).toEqual(['/ > /new New'])
  },
)

it('counts one view for a landing page whose response ends in a redirect', async () => {
  setReadyState('loading')
  const views = open()
  await wait(200)
  document.body.innerHTML = '<meta http-equiv="refresh" content="1;url=/new">'
  setReadyState('interactive')
  document.dispatchEvent(new Event('DOMContentLoaded'))
  await wait(200)
  replace('/new')
  await wait()
  expect(views).toEqual([' > /new Home'])
})

it.each(['pointerdown', 'keydown'])('takes no replacement after a %s for a redirect', async (type) => {
  const views = open({ initial: false })
  push('/step-1')
  document.title = 'Steps'
  await wait(100)
  document.body.dispatchEvent(new Event(type))
  expect(views).toEqual(['/ > /step-1 Steps'])
  replace('/step-2')
  await wait()
  expect(views).toHaveLength(2)
})

it('keeps the title of a waiting view when the router sets the next one early', async () => {
  const views = open({ initial: false })
  push('/a')
  document.title = 'A'
  await wait(100)
  document.title = 'B'
  push('/b')
  await wait()
  expect(views).toEqual(['/ > /a A', '/a > /b B'])
})

it('sends nothing from a prerendered page that navigates, flushes and goes', async () => {
  document.prerendering = true
  const views = open()
  push('/offer')
  window.dispatchEvent(new Event('pagehide'))
  await analytics.close()
  await wait()
  expect(views).toEqual([])
})
