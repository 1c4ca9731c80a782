// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import Analytics from '.'

test('an app that removes the stored user id and leaves the page leaves no traits for the next page', async () => {
  const analytics = Analytics()
  await analytics.identify('a', { email: 'a@example.com' })
  localStorage.removeItem('__user_id')
  window.dispatchEvent(new Event('pagehide'))
  expect(Analytics().user()).toMatchObject({ userId: null, traits: {} })
  expect(localStorage.getItem('__user_traits')).toBeNull()
})
