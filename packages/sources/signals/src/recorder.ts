import { snapshot, type AnalyticsInstance, type Data } from '@x/core'
import { redactor } from '@x/redact'
import { version } from '../package.json'
import type { Options } from './options'
import { isRefused } from './permission'
import { mask, type Redact } from './privacy'
import { createRelay, type Relay } from './relay'
import { scriptAnalytics } from './script/analytics'
import { Signals } from './script/buffer'
import { inPage, type SourceHost } from './sources/source'
import type { Signal, SignalContext } from './types'

export interface Recorder extends Pick<SourceHost, 'record'> {
  buffer: Signals
  relay: Relay
  /** Aborting it stops the sources. */
  life: AbortController
}

function pageContext(): SignalContext['page'] {
  const { href: url, pathname: path, search, hostname, hash } = location
  return { url, path, search, hostname, hash, referrer: document.referrer, title: document.title }
}

/** Starts the sources, and takes each signal through masking, the buffer, the broadcasters and `processSignal`. */
export function startRecorder(name: string, options: Options, instance: AnalyticsInstance): Recorder {
  const state = instance.getState('context')
  const app = { name: state.app, version: state.version?.toString(), ...options.app }
  const buffer = new Signals(options.maximumBufferSize)
  const defaultRules = redactor()
  const life = new AbortController()
  const { signal: ended } = life
  /** Set while gates, `processSignal`, broadcasters or listeners run: what they cause would feed them for ever. */
  let busy = false

  const safely = async (task: () => unknown): Promise<void> => {
    try {
      await task()
    } catch (error) {
      instance.dispatch({ type: 'error', plugin: name, error: error as Error })
    }
  }
  function unobserved(task: () => unknown): Promise<void> {
    const outer = busy
    busy = true
    const done = safely(task)
    busy = outer
    return done
  }
  function allowed(): boolean {
    let open = false
    void unobserved(() => (open = !ended.aborted && !isRefused(instance, name)))
    return open
  }

  const relay = createRelay(options, options.debug ?? state.debug, allowed, unobserved)
  const analytics = scriptAnalytics(
    (call, ...args) =>
      (instance[call] as (...args: unknown[]) => unknown)(...args, {
        context: { __eventOrigin: { type: 'Signal' } },
      }),
    instance.user,
  )

  const record: SourceHost['record'] = (type, data) =>
    void safely(() => {
      if ((busy && type !== 'userDefined') || !allowed()) return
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
      relay.add(signal)
      void unobserved(() => {
        instance.dispatch({ type: 'signal', signal })
        return options.processSignal(signal, { analytics, signals: buffer })
      })
    })

  const host: SourceHost = {
    instance,
    options,
    signal: ended,
    record,
    attempt: (capture) => void safely(() => !busy && allowed() && capture()),
  }
  for (const source of options.sources) void safely(() => source(host as never))
  if (inPage()) document.addEventListener('visibilitychange', relay.flush, { signal: ended })
  return { buffer, relay, record, life }
}
