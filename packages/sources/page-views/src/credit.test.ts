// @vitest-environment happy-dom
// Which campaign and which user a waiting view counts for.
import Analytics from '@x/core'
import { afterEach, expect, it } from 'vitest'
import { pageViews } from './index'

let analytics
const replace = (url) => history.replaceState(null, '', url)

function open(url, options) {
  replace(url)
  const views = []
  const page = ({ payload: { userId, context } }) =>
    void views.push([context.page.url.replace(location.origin, ''), userId])
  analytics = Analytics({ plugins: [pageViews(options), { name: 'a', page }] })
  return views
}

afterEach(async () => {
  await analytics.close()
  localStorage.clear()
})

it.each([
  ['/?utm_source=mail&token=t&gclid=1', ['/en'], '/en?utm_source=mail&gclid=1'],
  ['/?fbclid=1', ['/en', '/en/login?next=%2Fa+b#/form'], '/en/login?next=%2Fa+b&fbclid=1#/form'],
  ['/?utm_source=mail&utm_term=a', ['/en?utm_source=app'], '/en?utm_source=app'],
  ['/?q=1', ['/en'], '/en'],
])('counts a landing on %s that redirects to %j as %s', async (landing, redirects, counted) => {
  const views = open(landing)
  redirects.forEach(replace)
  await analytics.flush()
  history.pushState(null, '', '/next')
  await analytics.flush()
  expect(views.map(([url]) => url)).toEqual([counted, '/next'])
})

it('sends a waiting view as the user who made it, before they sign out', async () => {
  const views = open('/', { initial: false })
  await analytics.identify('ada')
  history.pushState(null, '', '/account/ada')
  await analytics.reset()
  await analytics.identify('bob')
  await analytics.flush()
  expect(views).toEqual([['/account/ada', 'ada']])
})

it('lets a view go on waiting through a reset while no one is signed in', async () => {
  const views = open('/', { initial: false })
  history.pushState(null, '', '/account')
  await analytics.reset()
  replace('/login')
  await analytics.flush()
  expect(views).toEqual([['/login', null]])
})
