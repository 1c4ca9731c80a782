import type { SignalsOptions } from './options'
import { bareSignals, type SignalsPlugin } from './plugin'
import { instrumentationSource } from './sources/instrumentation'
import { interactionSource } from './sources/interaction'
import { localDataSource } from './sources/local-data'
import { navigationSource } from './sources/navigation'
import { networkSource } from './sources/network'

/** Records what happens in the app, and lets `processSignal` turn it into events. */
export const signals = <const Name extends string = 'signals'>(
  options: SignalsOptions<Name> = {},
): SignalsPlugin<Name> =>
  bareSignals({
    ...options,
    sources: options.sources ?? [
      interactionSource,
      navigationSource,
      networkSource,
      localDataSource,
      instrumentationSource,
    ],
  })
