import type { AnalyticsInstance, BusEvents, Plugin } from '@x/core'
import { checkKeys, checkOption, inBrowser, readVersioned, whenShown, writeVersioned } from '@x/core/kit'

interface Release {
  version?: string
  build?: string
}

declare module '@x/core' {
  interface BusEvents {
    /** The first visit that this browser remembers. */
    applicationInstalled: Release
    /** The first visit since the version or build changed. */
    applicationUpdated: Release & { previous_version?: string; previous_build?: string }
    /** The page is shown: for the first time, or again. */
    applicationOpened: Release & { from_background: boolean; url?: string; referring_application?: string }
    /** The page is hidden or left. */
    applicationBackgrounded: object
  }
}

/** The options of `lifecycle()`. */
export interface LifecycleOptions<Name extends string = string> {
  /** Default: the instance's `version`. */
  version?: string | number
  build?: string | number
  /** With `false` plugins get the hooks, but no events are tracked. Default `true`. */
  track?: boolean
  /** Default `lifecycle`. */
  name?: Name
}

type Stage = 'Installed' | 'Updated' | 'Opened' | 'Backgrounded'

const FORMAT = 1
const WINDOW_EVENTS = ['visibilitychange', 'pagehide', 'pageshow']

/** Reports that the app is installed, updated, opened and backgrounded, as events and as hooks for plugins. */
export function lifecycle<const Name extends string = 'lifecycle'>(
  options: LifecycleOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { version, build, track = true, name = 'lifecycle' as Name } = options
  checkKeys(name, options, ['version', 'build', 'track', 'name'])
  for (const [option, value] of Object.entries({ version, build }))
    checkOption(
      name,
      option,
      ['undefined', 'string', 'number'].includes(typeof value),
      'a string or a number',
    )
  checkOption(name, 'track', typeof track === 'boolean', 'true or false')
  const key = `__${name}`
  let stopWaiting: (() => void) | undefined
  let stopWatching: (() => void) | undefined

  function watch(instance: AnalyticsInstance): () => void {
    const release: Release = {
      version: (version ?? instance.getState('context').version)?.toString(),
      build: build?.toString(),
    }
    let state: 'new' | 'shown' | 'hidden' | 'stopped' = 'new'

    function emit<S extends Stage>(stage: S, fields: BusEvents[`application${S}`]): void {
      const given = Object.fromEntries(Object.entries(fields).filter(([, value]) => (value ?? '') !== ''))
      // Tracked first, so that a hook which flushes on the way out takes this event along.
      if (track) void instance.track(`Application ${stage}`, given)
      instance.dispatch({ ...given, type: `application${stage}` as string })
    }

    function launch(): void {
      const last = readVersioned<Release>(instance.storage, key, FORMAT)
      // An unknown format is a later release's: there has been a visit, and nothing more is known.
      const isFirst = !instance.storage.getItem(key)
      const isUpdate = last && (last.version !== release.version || last.build !== release.build)
      if (isFirst || isUpdate) writeVersioned(instance.storage, key, FORMAT, release)
      if (isFirst) emit('Installed', release)
      if (isUpdate)
        emit('Updated', { ...release, previous_version: last.version, previous_build: last.build })
      const url = location.href.replace(/#.*/, '')
      emit('Opened', { ...release, from_background: false, url, referring_application: document.referrer })
    }

    // Leaving fires both `pagehide` and `visibilitychange`, or either, so only a change of state counts.
    function update(event?: Event): void {
      if (state === 'stopped' || instance.getState('plugins')[name]?.enabled === false) return
      const shown = event?.type !== 'pagehide' && document.visibilityState !== 'hidden'
      const before = state
      if (shown === (before === 'shown')) return
      state = shown ? 'shown' : 'hidden'
      if (!shown) emit('Backgrounded', {})
      else if (before === 'new') launch()
      else emit('Opened', { ...release, from_background: true })
    }

    // Capturing, so that the event is in the destinations' queues when they send what they have.
    for (const type of WINDOW_EVENTS) window.addEventListener(type, update, true)
    // Once every plugin has had its `bootstrap`, and the app has had its turn to listen.
    queueMicrotask(update)
    return () => {
      state = 'stopped'
      for (const type of WINDOW_EVENTS) window.removeEventListener(type, update, true)
    }
  }

  return {
    name,
    bootstrap({ instance }) {
      if (inBrowser()) stopWaiting = whenShown(() => (stopWatching = watch(instance)))
    },
    purge({ payload, instance }) {
      if (payload.plugins.includes(name)) instance.storage.removeItem(key)
    },
    teardown() {
      stopWaiting?.()
      stopWatching?.()
    },
  }
}
