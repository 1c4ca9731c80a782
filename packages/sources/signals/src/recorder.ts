// Starts the sources, and takes each signal through masking, the buffer, the broadcasters and `processSignal`.
import { snapshot, type AnalyticsInstance, type Data } from '@x/core'
import { inBrowser, report, toError, whenShown } from '@x/core/kit'
import { redactor } from '@x/redact'
import { version } from '../package.json'
import { Memory } from './memory'
import { withMobileFields } from './mobile-fields'
import type { Options } from './options'
import { isDisabled, isRefused } from './permission'
import { mask } from './privacy'
import { createRelay } from './relay'
import { rulesOf } from './rules'
import type { Ids } from './script/people'
import type { SourceHost } from './sources/source'
import { subjectOf, type Subject } from './subject'
import type { Signal, SignalContext } from './types'

export interface Recorder {
  /** Records a signal that the app has made. */
  emit(type: Signal['type'], data: object): void
  /** The buffer, newest first. */
  list(): Signal[]
  /** Lets signals go to the broadcasters, starting with those in the buffer. */
  open(): void
  flush(): Promise<void>
  /** Looks whether the visitor is still the same user, and if not, lets go of the previous one. */
  followVisitor(): void
  /** Relays what waits and empties the buffer. */
  leaveVisitor(): void
  /** Empties the buffer and drops what waits. */
  erase(): void
  stop(): void
}

function pageContext(): SignalContext['page'] {
  const { href: url, pathname: path, search, hostname, hash } = location
  return { url, path, search, hostname, hash, referrer: document.referrer, title: document.title }
}

export function startRecorder(name: string, options: Options, instance: AnalyticsInstance): Recorder {
  const state = instance.getState('context')
  const app = { name: state.app, version: state.version?.toString(), ...options.app }
  const memory = new Memory(options.maximumBufferSize)
  // `maxBodySize` bounds what is captured.
  const defaultRules = redactor({ maxLength: Infinity })
  const life = new AbortController()
  /** Set while gates, `processSignal`, broadcasters or listeners run: what they cause would feed them for ever. */
  let isBusy = false
  let visit = {}
  let visitorId: string | null = null

  async function safely(task: () => unknown): Promise<void> {
    try {
      await task()
    } catch (thrown) {
      report(instance, name, toError(thrown))
    }
  }

  function unobserved<Result>(task: () => Result): Result {
    const outer = isBusy
    isBusy = true
    try {
      return task()
    } finally {
      isBusy = outer
    }
  }

  const guarded = (task: () => unknown): Promise<void> => unobserved(() => safely(task))

  function isAllowed(): boolean {
    let isOpen = false
    void guarded(() => (isOpen = !life.signal.aborted && !isRefused(instance, name)))
    return isOpen
  }

  // On a server the gates answer for the running request, which has no say over the signals of others.
  const mayRelay = (): boolean => (inBrowser() ? isAllowed() : !isDisabled(instance, name))
  const relay = createRelay(options, options.debug ?? state.debug, mayRelay, guarded)

  const readVisitorId = (): string | null => unobserved(() => instance.getState('user').userId)

  function empty(): void {
    memory.clear()
    visit = {}
  }

  function leaveVisitor(): void {
    void relay.flush()
    empty()
    visitorId = readVisitorId()
  }

  function followVisitor(): void {
    const userId = readVisitorId()
    // One who signs in is still the same person.
    if (visitorId === null) visitorId = userId
    else if (visitorId !== userId) {
      leaveVisitor()
      unobserved(() => instance.dispatch('signalsCleared'))
    }
  }

  function build(type: Signal['type'], data: object, { anonymousId }: Subject): Signal {
    const redact = rulesOf(instance) ?? defaultRules
    // Under the keys that it has in an event, so that rules with a path reach it.
    const page = inBrowser() && redact({ context: { page: pageContext() } }).context?.page
    return {
      type,
      anonymousId,
      timestamp: new Date().toISOString(),
      index: memory.nextIndex(),
      data: mask(type, snapshot(data as Data), redact),
      context: {
        app,
        library: { name: '@x/signals', version },
        signalsRuntime: version,
        ...(page && { page }),
      },
    } as Signal
  }

  function announce(signal: Signal, subject: Subject): void {
    const { isVisitor, userId, anonymousId } = subject
    void guarded(() => {
      instance.dispatch({ type: 'signal', signal, ...(!isVisitor && { user: { userId, anonymousId } }) })
      return options.processSignal(signal, {
        analytics: subject.analytics,
        signals: memory.bufferOf(subject),
      })
    })
  }

  function take(type: Signal['type'], data: object, source: { ids?: Ids | undefined } | 'app'): void {
    if ((isBusy && type !== 'userDefined') || !isAllowed()) return
    followVisitor()
    const subject = unobserved(() => subjectOf(instance, source === 'app' ? undefined : source.ids))
    const masked = build(type, data, subject)
    const signal = source === 'app' ? masked : withMobileFields(masked)
    memory.add(signal, subject)
    if (isBusy) return
    if (memory.mayBroadcast(signal)) relay.add(signal)
    // A prerendered page fills the buffer, but makes no event unless it is shown.
    const recordedIn = visit
    whenShown(() => recordedIn === visit && announce(signal, subject))
  }

  function erase(): void {
    empty()
    relay.discard()
  }

  const host: SourceHost = {
    instance,
    options,
    signal: life.signal,
    record: (type, data, ids) => void safely(() => take(type, data, { ids })),
    attempt: (capture) =>
      void safely(() => {
        if (isBusy || !isAllowed()) return
        followVisitor()
        return capture()
      }),
    visit: () => visit,
  }
  for (const source of options.sources) void safely(() => source(host as never))
  if (inBrowser()) document.addEventListener('visibilitychange', relay.flush, { signal: life.signal })

  return {
    emit: (type, data) => void safely(() => take(type, data, 'app')),
    list() {
      followVisitor()
      return memory.list()
    },
    open: () => void whenShown(() => relay.open(memory.list().filter(memory.mayBroadcast, memory).reverse())),
    flush: relay.flush,
    followVisitor,
    leaveVisitor,
    erase,
    stop() {
      erase()
      life.abort()
    },
  }
}
