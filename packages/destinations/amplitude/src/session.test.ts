import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { amplitude } from './index'

async function sessionSentFor(id) {
  let body
  const fetch = async (_, request) => ((body = request.body), Response.json({}))
  const analytics = Analytics({ plugins: [amplitude({ apiKey: 'key', apiHost: 'http://127.0.0.1', fetch })] })
  await analytics.scope({ userId: 'u', context: { session: { id } } }).track('x')
  await analytics.close()
  return JSON.parse(body).events[0].session_id
}

it('takes a session id as text, as a header or a form has it', async () => {
  const sent = await sessionSentFor(1767225600000)
  expect(sent).toBeDefined()
  expect(await sessionSentFor('1767225600000')).toBe(sent)
})

it.each(['abc-def', '', null])('sends the event without the session id %j', async (id) => {
  expect(await sessionSentFor(id)).toBeUndefined()
})
