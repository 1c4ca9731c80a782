// Which destination a name of Segment's means.
import { CALLS, type AnalyticsInstance, type Data } from '@x/core'
import { destinationKey } from '@x/segment-spec'

const SEGMENT = destinationKey('Segment.io')

export class Names {
  /** What a registered destination calls itself, by its name in the instance. */
  readonly own = new Map<string, readonly string[]>()

  constructor(private readonly instance: AnalyticsInstance) {}

  destinations(): string[] {
    return [...new Set(CALLS.flatMap((call) => this.instance.route(call).destinations))]
  }

  /** The name that Segment's plugins and middleware know the destination by. */
  display(destination: string): string {
    return (
      this.own.get(destination)?.[0] ?? (destinationKey(destination) === SEGMENT ? 'Segment.io' : destination)
    )
  }

  means(name: string, destination: string): boolean {
    const key = destinationKey(name)
    return (this.own.get(destination) ?? [destination]).some((own) => destinationKey(own) === key)
  }

  /** Whether an `integrations` object leaves the destination on. `All` never covers Segment itself. */
  allows(integrations: Data, destination: string): boolean {
    const named = Object.keys(integrations).findLast(
      (name) => this.means(name, destination) && integrations[name] != null,
    )
    if (named !== undefined) return integrations[named] !== false
    return integrations.All !== false || destinationKey(destination) === SEGMENT
  }

  /** Segment lets plugins share a name; the core does not. */
  unused(name: string): string {
    let candidate = name
    for (let count = 2; this.instance.find(candidate); count++) candidate = `${name}#${count}`
    return candidate
  }
}
