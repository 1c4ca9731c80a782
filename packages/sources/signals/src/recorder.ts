import { snapshot, type AnalyticsInstance, type Data } from '@x/core'
import { redactor } from '@x/redact'
import { version } from '../package.json'
import type { SignalsOptions } from './options'
import { isAllowed } from './permission'
import { mask, type Redact } from './privacy'
import { createRelay, type Relay } from './relay'
import { scriptAnalytics } from './script/analytics'
import { Signals } from './script/buffer'
import { inPage, type SourceHost } from './sources/source'
import type { Signal, SignalContext } from './types'

export interface Recorder extends Pick<SourceHost, 'record'> {
  buffer: Signals
  relay: Relay
  /** Lets signals, those so far too, go to the broadcasters. */
  broadcast(): void
  stop(): void
}

function pageContext(): SignalContext['page'] {
  const { href: url, pathname: path, search, hostname, hash } = location
  return { url, path, search, hostname, hash, referrer: document.referrer, title: document.title }
}

/** Starts the sources, and takes each signal through masking, the buffer, the broadcasters and `processSignal`. */
export function startRecorder(
  name: string,
  options: SignalsOptions,
  instance: AnalyticsInstance,
  config: object,
): Recorder {
  const state = instance.getState('context')
  const app = { name: state.app, version: state.version?.toString(), ...options.app }
  const buffer = new Signals(options.maximumBufferSize)
  const defaultRules = redactor()
  const life = new AbortController()
  const { signal: ended } = life
  let broadcasting = false
  let busy = false

  const report = (error: unknown): void =>
    instance.dispatch({ type: 'error', plugin: name, error: error as Error })
  const safely = async (task: () => unknown): Promise<void> => {
    try {
      await task()
    } catch (error) {
      report(error)
    }
  }
  // A gate or a listener may itself read storage or fetch, which must not start this again.
  let asking = false
  function allowed(): boolean {
    if (asking || ended.aborted) return false
    asking = true
    try {
      return isAllowed(instance, config)
    } finally {
      asking = false
    }
  }
  const relay = createRelay(options, options.debug ?? state.debug, allowed, safely)
  const analytics = scriptAnalytics(
    (call, ...args) => {
      const method = instance[call] as (...args: unknown[]) => unknown
      void safely(() => method(...args, { context: { __eventOrigin: { type: 'Signal' } } }))
    },
    () => instance.user(),
  )

  const attempt: SourceHost['attempt'] = (capture) => {
    try {
      if (allowed()) return capture()
    } catch (error) {
      report(error)
    }
  }

  const record: SourceHost['record'] = (type, data) =>
    attempt(() => {
      // What `processSignal`, a broadcaster or a listener causes would feed it for ever.
      if (busy && type !== 'userDefined') return
      const redact = (instance.plugins as { redact?: { apply?: Redact } }).redact?.apply ?? defaultRules
      const signal = {
        type,
        anonymousId: instance.user('anonymousId'),
        timestamp: new Date().toISOString(),
        index: buffer.getNextIndex(),
        data: mask(type, snapshot(data as Data), redact),
        context: {
          app,
          library: { name: '@x/signals', version },
          signalsRuntime: version,
          ...(inPage() && { page: redact(pageContext()) }),
        },
      } as Signal
      buffer.add(signal)
      if (busy) return
      busy = true
      if (broadcasting) relay.add(signal)
      void safely(() => instance.dispatch({ type: 'signal', signal }))
      void safely(() => options.processSignal?.(signal, { analytics, signals: buffer }))
      busy = false
    })

  const host = {
    instance,
    options: { ...options, maxBodySize: options.maxBodySize ?? 65_536 },
    signal: ended,
    attempt,
    record,
  }
  for (const source of options.sources ?? []) void safely(() => source(host))
  if (inPage())
    document.addEventListener('visibilitychange', () => document.hidden && relay.flush(), { signal: ended })

  return {
    buffer,
    relay,
    record,
    broadcast() {
      broadcasting = true
      for (const signal of [...buffer.signalBuffer].reverse()) relay.add(signal)
    },
    stop: () => life.abort(),
  }
}
