import { snapshot } from '@x/core'
import { startTimer } from '@x/core/kit'
import { withoutMobileFields } from './mobile-fields'
import type { Options } from './options'
import type { Signal } from './types'

/** Takes signals somewhere. Each gets its own copies, obfuscated unless debug is on. */
export interface Broadcaster {
  /** Gets each signal at once. */
  added?(signal: Signal): unknown
  /** Gets the signals since the last relay. A failure is reported, and they are not offered again. */
  relay?(signals: Signal[], state: { debug: boolean }): unknown
  /** Where it sends, so that those requests make no signals. */
  url?: string
  /** Nothing that it gets leaves the device, so nothing is obfuscated. */
  local?: boolean
}

export interface Relay {
  /** Until this, signals are ignored. It is given those that are still in the buffer. */
  open(earlier: Signal[]): void
  add(signal: Signal): void
  /** Relays what waits, and resolves when all relays so far are done. */
  flush(): Promise<void>
  discard(): void
}

export function createRelay(
  { broadcasters, relayCount, relayInterval, obfuscate }: Options,
  debug: boolean,
  allowed: () => boolean,
  safely: (task: () => unknown) => Promise<void>,
): Relay {
  let isOpen = false
  let waiting: Signal[] = []
  let cancelTimer: (() => void) | undefined
  let done = Promise.resolve()

  function copy(signal: Signal, { local }: Broadcaster): Signal {
    if (local) return snapshot(signal)
    const leaving = snapshot(withoutMobileFields(signal))
    return debug ? leaving : obfuscate(leaving)
  }

  function discard(): void {
    cancelTimer?.()
    waiting = []
  }

  function flush(): Promise<void> {
    const batch = waiting
    discard()
    if (!batch.length || !allowed()) return done
    const relays = broadcasters.map((to) =>
      safely(() =>
        to.relay?.(
          batch.map((signal) => copy(signal, to)),
          { debug },
        ),
      ),
    )
    return (done = Promise.all([done, ...relays]).then(() => {}))
  }

  function add(signal: Signal): void {
    if (!isOpen) return
    for (const to of broadcasters) void safely(() => to.added?.(copy(signal, to)))
    if (waiting.push(signal) >= relayCount) void flush()
    else if (waiting.length === 1) cancelTimer = startTimer(flush, relayInterval, { background: true })
  }

  function open(earlier: Signal[]): void {
    isOpen = broadcasters.length > 0
    earlier.forEach(add)
  }

  return { open, add, flush, discard }
}
