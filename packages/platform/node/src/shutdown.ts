import type { AnalyticsInstance } from '@x/core'

type Signal = NodeJS.Signals
const SIGNALS: Signal[] = ['SIGINT', 'SIGTERM']

/** Marks the listeners of every instance, and of every copy of this package. */
const OURS = Symbol.for('@x/node')

/** The listeners of `signal-exit`, which many tools load, end the process only when no other is left. */
function passiveListeners(): number {
  const emitters = [
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
    Reflect.get(process, '__signal_exit_emitter__'),
  ] as ({ count?: number } | undefined)[]
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0)
}

const appHandles = (signal: Signal): boolean =>
  process.listeners(signal).filter((listener) => !(OURS in listener)).length > passiveListeners()

/** Ends the process as the signal would have, once the last instance has closed. */
function raise(signal: Signal): void {
  if (process.listeners(signal).some((listener) => OURS in listener)) return
  // The first process of a container is not ended by a signal that it does not handle.
  if (process.pid === 1) process.exit(signal === 'SIGINT' ? 130 : 143)
  process.kill(process.pid, signal)
}

/** Sends what is queued before the process ends. Returns the way to stop watching. */
export function watchShutdown(instance: AnalyticsInstance, timeout: number): () => void {
  if (typeof process === 'undefined' || typeof process.prependListener !== 'function') return () => {}
  let closing = false
  let lastChance: number | undefined

  /** A flush holds no timer that keeps the process alive, so retries would be cut short without this. */
  async function keepAlive<Result>(work: Promise<Result>): Promise<Result> {
    const timer = setInterval(() => {}, 60_000)
    try {
      return await work
    } finally {
      setImmediate(() => clearInterval(timer))
    }
  }

  async function onSignal(signal: Signal): Promise<void> {
    // The app decides when to end, and its last requests still make calls.
    if (appHandles(signal)) return void keepAlive(instance.flush({ timeout }))
    if (closing) return
    closing = true
    await keepAlive(instance.close({ timeout }))
    unlisten()
    raise(signal)
  }

  /** Flushes first, since the app's own `beforeExit` work may make calls; closing reports what is left. */
  async function onIdle(): Promise<void> {
    if (lastChance !== undefined) return void keepAlive(instance.close({ timeout: lastChance }))
    const counts = await keepAlive(instance.flush({ timeout }))
    lastChance = Object.values(counts).some(({ pending }) => pending) ? 0 : timeout
  }

  function unlisten(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal)
    process.off('beforeExit', onIdle)
  }

  // First in line, so that the app's `once` listeners are still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, Object.assign(onSignal, { [OURS]: true }))
  process.on('beforeExit', onIdle)
  // While closing, the listeners stay: a repeated signal must not cut another plugin's teardown short.
  return () => {
    if (!closing) unlisten()
  }
}
