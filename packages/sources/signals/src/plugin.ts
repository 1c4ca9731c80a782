import type { Plugin } from '@x/core'
import { checkOption } from '@x/core/kit'
import { readOptions, type SignalsOptions } from './options'
import { startRecorder, type Recorder } from './recorder'
import { RawSignal } from './script/classes'
import type { Signal } from './types'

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

  return {
    name,
    // Capture starts at once, so that the app's first requests are seen. Nothing leaves before `initialize`, which gates hold back.
    bootstrap: ({ instance }) => void (recorder = startRecorder(name, options, instance)),
    initialize: () => recorder?.open(),
    userIdChanged: () => recorder?.followVisitor(),
    identifyEnd: () => recorder?.followVisitor(),
    reset: () => recorder?.leaveVisitor(),
    purge: ({ payload }) => payload.plugins.includes(name) && recorder?.erase(),
    flush: () => recorder?.flush(),
    teardown: () => recorder?.stop(),
    methods: {
      emit(data: object) {
        checkOption('signals', 'data', data && typeof data === 'object', 'of type object')
        const made = data instanceof RawSignal ? (data as RawSignal) : { type: 'userDefined' as const, data }
        recorder?.emit(made.type, made.data)
      },
      list: () => recorder?.list() ?? [],
    },
  }
}
