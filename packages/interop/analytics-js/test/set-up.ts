import Analytics, { CALLS } from '@x/core'
import { onTestFinished } from 'vitest'
import { analyticsJs } from '../src/index'

/** A Segment plugin with `hook` for each call. */
export const plugin = (name, type, hook?, rest = {}) => ({
  name,
  type,
  version: '1.0.0',
  isLoaded: () => true,
  load: async () => {},
  ...(hook && Object.fromEntries(CALLS.map((call) => [call, hook]))),
  ...rest,
})

/** A Segment destination that keeps the JSON of what it gets. */
export function sink(name, rest = {}) {
  const got = []
  const keep = (ctx) => (got.push(JSON.parse(JSON.stringify(ctx.event))), ctx)
  return { ...plugin(name, 'destination', keep, rest), got }
}

/** A hook that appends `label` to the event's `properties.steps`. */
export const mark = (label) => (ctx) => {
  ctx.updateEvent('properties.steps', [...(ctx.event.properties?.steps ?? []), label])
  return ctx
}

export function forgetVisitor() {
  localStorage.clear()
  for (const pair of document.cookie.split('; '))
    document.cookie = `${pair.split('=')[0]}=; max-age=0; path=/`
}

export function setUp(config = {}, options = {}) {
  const instance = Analytics(config)
  const errors: string[] = []
  instance.on('error', ({ payload }) => errors.push(payload.error.message))
  onTestFinished(() => instance.close({ timeout: 0 }).then(() => {}))
  return { client: analyticsJs(instance, options), instance, errors }
}
