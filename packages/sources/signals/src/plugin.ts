import type { Plugin } from '@x/core'
import { check, readOptions, type SignalsOptions } from './options'
import { startRecorder, type Recorder } from './recorder'
import { RawSignal } from './script/classes'
import type { Signal, SignalData } from './types'

/** `analytics.plugins.signals`. */
export interface SignalsMethods {
  /** Records a user-defined signal with this data, or a signal made with one of the signal classes. */
  emit(data: object): void
  /** The signals in the buffer, newest first. */
  list(): Signal[]
}

export type SignalsPlugin<Name> = Plugin & { name: NoInfer<Name>; methods: SignalsMethods }

/** `signals()` with only the `sources` that it is given, so that the others stay out of the bundle. */
export function bareSignals<const Name extends string = 'signals'>(
  given: SignalsOptions<Name> = {},
): SignalsPlugin<Name> {
  const options = readOptions(given)
  const name = options.name as Name
  let recorder: Recorder | undefined

  const list = (): Signal[] => [...(recorder?.buffer.signalBuffer ?? [])]

  function forget(): void {
    if (recorder) recorder.buffer.signalBuffer = []
  }
  function erase(): void {
    forget()
    recorder?.relay.discard()
  }

  return {
    name,
    // Capture starts at once, so that the app's first requests are seen. Nothing leaves before `initialize`, which gates hold back.
    bootstrap: ({ instance }) => void (recorder = startRecorder(name, options, instance)),
    initialize: () => recorder?.relay.open(list().reverse()),
    reset: forget,
    purge: ({ payload }) => payload.plugins.includes(name) && erase(),
    flush: () => recorder?.relay.flush(),
    teardown() {
      erase()
      recorder?.life.abort()
    },
    methods: {
      emit(data: object) {
        check(data && typeof data === 'object', 'data', 'of type object')
        const made = data instanceof RawSignal ? (data as RawSignal) : { type: 'userDefined' as const, data }
        recorder?.record(made.type, made.data as SignalData['userDefined'])
      },
      list,
    },
  }
}
