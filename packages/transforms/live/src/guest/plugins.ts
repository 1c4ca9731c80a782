import { destinationKey } from '../protocol'

export type Event = { type: string } & Record<string, unknown>

export const LivePluginType = {
  before: 'before',
  enrichment: 'enrichment',
  after: 'after',
  utility: 'utility',
} as const

export const UpdateType = { initial: true, refresh: false } as const

export class LivePlugin {
  constructor(
    readonly type: keyof typeof LivePluginType = 'enrichment',
    readonly destination: string | null = null,
  ) {}

  process(event: Event): unknown {
    return this[event.type as 'track'](event)
  }
  track(event: Event): unknown {
    return event
  }
  page(event: Event): unknown {
    return event
  }
  identify(event: Event): unknown {
    return event
  }
  screen(event: Event): unknown {
    return event
  }
  group(event: Event): unknown {
    return event
  }
  alias(event: Event): unknown {
    return event
  }
  update(_settings: unknown, _type: boolean): void {}
  reset(): void {}
  flush(): void {}
}

/** The stage in which a plugin sees events. */
export function stageOf(plugin: LivePlugin): string {
  if (!(plugin instanceof LivePlugin)) {
    throw new TypeError('analytics.add needs an instance of a class that extends LivePlugin')
  }
  const { type, destination } = plugin
  if (!Object.hasOwn(LivePluginType, type)) {
    throw new TypeError(`"${type}" is no LivePluginType: use before, enrichment, after or utility`)
  }
  if (destination === null || type === 'utility') return type
  if (typeof destination !== 'string')
    throw new TypeError("A LivePlugin's destination must be a name or null")
  return `${type === 'after' ? 'after' : 'to'}:${destinationKey(destination)}`
}

/** Hands the event from plugin to plugin. `null` means that one dropped it. */
export function runPlugins(plugins: LivePlugin[], event: Event): Event | null {
  const { type } = event
  for (const plugin of plugins) {
    const result = plugin.process(event)
    if (result === null) return null
    if (result === undefined || result === event) continue
    const kind = result instanceof Promise ? 'promise' : Array.isArray(result) ? 'list' : typeof result
    if (kind !== 'object') {
      throw new TypeError(
        `${plugin.constructor.name} returned a ${kind}: return the event, or null to drop it`,
      )
    }
    event = { ...result, type }
  }
  return event
}
