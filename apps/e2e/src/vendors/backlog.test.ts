import { amplitude } from '@x/amplitude'
import Analytics from '@x/core'
import { mixpanel } from '@x/mixpanel'
import { posthog } from '@x/posthog'
import { segment } from '@x/segment'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'

const USERS = 100

const byEvent = (scope, mark) => scope.track(mark)
/** To PostHog the visitor and the user are two people until `$identify`. */
const byIdentify = (scope, mark) => scope.identify({ mark })

it.each([
  ['segment', (options) => segment({ writeKey: 'key', ...options })],
  ['amplitude', (options) => amplitude({ apiKey: 'key', ...options })],
  ['mixpanel', (options) => mixpanel({ token: 'key', ...options })],
  ['posthog', (options) => posthog({ apiKey: 'key', ...options }), byIdentify],
])(
  '%s sends a backlog side by side, and no event before the visitor’s earlier one is answered',
  async (name, create, signIn = byEvent) => {
    const answered = new Set()
    const early = []
    let inFlight = 0
    let peak = 0
    async function fetch(_, { body }) {
      const names = body.match(/(before|after) \d+/g)
      for (const [index, event] of names.entries()) {
        const previous = event.replace('after', 'before')
        const isInOrder =
          event === previous || answered.has(previous) || names.slice(0, index).includes(previous)
        if (!isInOrder) early.push(event)
      }
      peak = Math.max(peak, ++inFlight)
      await sleep(20)
      inFlight--
      for (const event of names) answered.add(event)
      return Response.json({})
    }

    const analytics = Analytics({ plugins: [create({ fetch, batchSize: 5 })] })
    for (let user = 0; user < USERS; user++) {
      const anonymousId = `device-${user}`
      void analytics.scope({ anonymousId }).track(`before ${user}`)
      void signIn(analytics.scope({ anonymousId, userId: `user-${user}` }), `after ${user}`)
    }
    expect(await analytics.close({ timeout: 20_000 })).toEqual({
      [name]: { delivered: 2 * USERS, failed: 0, pending: 0 },
    })
    expect(early).toEqual([])
    expect(peak).toBeGreaterThan(1)
  },
)
