// @vitest-environment happy-dom
import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { attribution } from './index'

it('tracks a deep link on the page that was opened, though the app strips its tags at once', async () => {
  history.replaceState(null, '', '/shoes?utm_source=mail')
  const { href } = location
  let resolve
  const promise = new Promise((given) => (resolve = given))
  const analytics = Analytics({
    plugins: [attribution(), { name: 'a', track: ({ payload }) => resolve(payload.context.page) }],
  })
  history.replaceState(null, '', '/en/shoes')
  expect(await promise).toMatchObject({ url: href, path: '/shoes', search: '?utm_source=mail' })
  await analytics.close()
  localStorage.clear()
})

it('keeps the landing as the last touch when a redirect keeps only some of its click ids', async () => {
  history.replaceState(null, '', '/?utm_source=ads&gclid=1&partner=p')
  const analytics = Analytics({ plugins: [attribution({ clickIds: ['partner'] })] })
  const clickIdsOn = async (url) => {
    history.replaceState(null, '', url)
    return (await analytics.page()).payload.context.attribution.last.clickIds
  }
  expect(await clickIdsOn('/en?utm_source=ads&gclid=1')).toEqual({ gclid: '1', partner: 'p' })
  expect(await clickIdsOn('/en?utm_source=ads&gclid=2')).toEqual({ gclid: '2' })
  await analytics.close()
  localStorage.clear()
})
