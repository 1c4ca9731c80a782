import type { SignalData } from '../types'

/** A signal made by hand, for `emit` or `signals.add`, which fill in `index` and `anonymousId`. */
export class RawSignal<Data extends object = object> {
  anonymousId: string | null = null
  timestamp: string = new Date().toISOString()
  index: number = -1

  constructor(
    public type: keyof SignalData,
    public data: Data,
  ) {}
}

/** A move between screens that the address does not show. */
export class NavigationSignal extends RawSignal<{ action: string; screen: string }> {
  constructor(action: string, screen: string) {
    super('navigation', { action, screen })
  }
}

/** A use of a component. */
export class InteractionSignal extends RawSignal<{ component: string; info?: string; data?: unknown }> {
  constructor(component: string, info?: string, data?: unknown) {
    super('interaction', { component, info, data })
  }
}

/** A request or a response. */
export class NetworkSignal extends RawSignal<{ action: string; url: string; data?: unknown }> {
  constructor(action: string, url: string, data?: unknown) {
    super('network', { action, url, data })
  }
}

/** A read or a write of stored data. */
export class LocalDataSignal extends RawSignal<{ action: string; identifier: string; data?: unknown }> {
  constructor(action: string, identifier: string, data?: unknown) {
    super('localData', { action, identifier, data })
  }
}

/** An analytics event. */
export class InstrumentationSignal extends RawSignal<{ type: string; rawEvent: object }> {
  constructor(rawEvent: { type?: string; [field: string]: unknown }) {
    super('instrumentation', { type: rawEvent.type ?? 'unknown', rawEvent })
  }
}
