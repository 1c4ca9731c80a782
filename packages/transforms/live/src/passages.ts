import type { Call, CallArgs, Payload } from '@x/core'
import { takeDescent, type Descent } from './calls'
import type { Sandbox } from './sandbox/sandbox'
import type { Scripts } from './scripts'

/** One event's way through the stages. It keeps the script that it began with, so a swap never splits it. */
export interface Passage {
  sandbox: Sandbox | undefined
  descent: Descent | undefined
  /** The destinations that the event has yet to come up to. */
  ahead: Set<string>
  /** The event as all destinations share it. */
  shared: Payload
  call: Call
  /** Whether it got through to any destination. */
  arrived?: boolean
  ended?: () => void
  ending?: Promise<void>
}

/**
 * The events under way. End hooks cannot tell when one is through, because they also run for an event that is
 * held. So an event is through when each destination has either had its last stage or been given up.
 */
export class Passages {
  readonly #open = new Map<string, Passage>()
  readonly #listening = new Map<string, () => void>()

  constructor(
    private readonly scripts: Scripts,
    private readonly onEnd: (passage: Passage) => void,
  ) {}

  find({ meta }: Payload): Passage | undefined {
    return this.#open.get(meta.rid)
  }

  begin({ payload, call, destinations, instance }: CallArgs<Payload, object>): Passage {
    const sandbox = this.scripts.current
    const passage = {
      sandbox,
      call,
      descent: takeDescent(payload),
      ahead: new Set(destinations),
      shared: payload,
    }
    if (sandbox) this.scripts.hold(sandbox)
    this.#open.set(payload.meta.rid, passage)
    for (const name of destinations) {
      const type = `${call}Aborted:${name}` as const
      if (this.#listening.has(type)) continue
      this.#listening.set(
        type,
        instance.on(type, (event) => this.leave(event.payload as Payload, name)),
      )
    }
    return passage
  }

  /** The event needs nothing more for this destination. */
  leave(payload: Payload, destination?: string): void {
    const passage = this.find(payload)
    if (destination) passage?.ahead.delete(destination)
    if (!passage || passage.ahead.size) return
    this.#open.delete(payload.meta.rid)
    this.onEnd(passage)
    if (passage.sandbox) this.scripts.release(passage.sandbox)
    passage.ended?.()
  }

  /** Resolves when the events that are under way now are through. */
  drained(): Promise<unknown> {
    return Promise.all(
      [...this.#open.values()].map(
        (passage) => (passage.ending ??= new Promise((resolve) => (passage.ended = resolve))),
      ),
    )
  }

  close(): void {
    for (const stop of this.#listening.values()) stop()
  }
}
