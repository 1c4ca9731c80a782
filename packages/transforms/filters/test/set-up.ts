import Analytics, { CALLS } from '@x/core'
import { onTestFinished } from 'vitest'

/** An instance with these plugins and the destinations `a` and `b`, and what each of those got. */
export function setUp(...plugins) {
  const got = { a: [], b: [] }
  const destinations = Object.entries(got).map(([name, events]) => ({
    name,
    ...Object.fromEntries(CALLS.map((call) => [call, ({ payload }) => void events.push(payload)])),
  }))
  const analytics = Analytics({ plugins: [...plugins, ...destinations] })
  const errors: string[] = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  onTestFinished(() => analytics.close({ timeout: 0 }).then(() => {}))
  return { analytics, errors, ...got }
}

export const names = (events) => events.map(({ event }) => event)
