import type { Call, CallArgs, Payload } from '@x/core'
import { actorOf, takeDescent, type Actor, type Descent } from './calls'
import type { Sandbox } from './sandbox/sandbox'
import type { Scripts } from './scripts'

/** One event's way through the stages. It keeps the script that it began with, so a swap never splits it. */
export interface Passage {
  id: string
  sandbox: Sandbox
  actor: Actor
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
  /** The option that ties an event to its passage. Its id would not do: transforms may change or repeat that. */
  readonly #mark: string

  constructor(
    name: string,
    private readonly scripts: Scripts,
    private readonly onEnd: (passage: Passage) => void,
  ) {
    this.#mark = `__${name}`
  }

  find({ options }: Payload): Passage | undefined {
    return this.#open.get(options[this.#mark] as string)
  }

  /** Nothing, while no script runs. */
  begin({ payload, call, destinations, instance }: CallArgs<Payload, object>): Passage | undefined {
    const descent = takeDescent(payload)
    const sandbox = this.scripts.current
    if (!sandbox) return
    let id = payload.meta.rid
    while (this.#open.has(id)) id += '+'
    const actor = actorOf(instance, payload)
    const passage = { id, sandbox, call, actor, descent, ahead: new Set(destinations), shared: payload }
    this.scripts.hold(sandbox)
    this.#open.set(id, passage)
    payload.options[this.#mark] = id
    for (const name of destinations) {
      const type = `${call}Aborted:${name}` as const
      if (this.#listening.has(type)) continue
      this.#listening.set(
        type,
        instance.on(type, (event) => this.#giveUp(event.payload as Payload, name)),
      )
    }
    return passage
  }

  /** Takes the mark off a payload that needs no more stages. */
  unmark({ options }: Payload): void {
    delete options[this.#mark]
  }

  /** The event needs nothing more for this destination. */
  leave(passage: Passage, destination?: string): void {
    if (destination) passage.ahead.delete(destination)
    if (passage.ahead.size || !this.#open.delete(passage.id)) return
    this.unmark(passage.shared)
    this.onEnd(passage)
    this.scripts.release(passage.sandbox)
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

  #giveUp(payload: Payload, destination: string): void {
    // Inside a pipeline the mark is on a copy, which listeners do not get.
    const passage = this.find(payload) ?? this.#open.get(payload.meta.rid)
    if (passage) this.leave(passage, destination)
  }
}
