import Analytics, {
  CALLS,
  type AnalyticsInstance,
  type AnyPlugin,
  type CallArgs,
  type Payload,
} from '@x/core'

/** A step that appends its name to `properties.trail`, under any hook key. */
export const mark = (name: string, key = 'trackStart'): AnyPlugin => ({
  name,
  [key]: ({ payload }: CallArgs) => ({
    ...payload,
    properties: { ...payload.properties, trail: `${payload.properties?.trail ?? ''}${name}` },
  }),
})

interface Setup {
  analytics: AnalyticsInstance
  seen: Record<string, Payload[]>
  errors: string[]
  /** The trail of each destination's last event. */
  trails(): Record<string, unknown>
}

/** An instance with the plugins, then a recording destination of each name. */
export function setup(plugins: AnyPlugin[], names = ['a', 'b']): Setup {
  const seen = Object.fromEntries(names.map((name): [string, Payload[]] => [name, []]))
  const destinations = names.map((name) => ({
    name,
    ...Object.fromEntries(
      CALLS.map((call) => [call, ({ payload }: CallArgs) => void seen[name]!.push(payload)]),
    ),
  }))
  const analytics = Analytics({ plugins: [...plugins, ...destinations] })
  const errors: string[] = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const trails = (): Record<string, unknown> =>
    Object.fromEntries(names.map((name) => [name, seen[name]!.at(-1)?.properties?.trail]))
  return { analytics, seen, errors, trails }
}
