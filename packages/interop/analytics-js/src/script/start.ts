// What `load` does: makes the instance, waits for the source's settings, and takes over from the snippet.
import Analytics, { CONSTANTS, type AnalyticsInstance, type AnyPlugin, type KeyValueStorage } from '@x/core'
import { analyticsJs } from '../client'
import type { AnalyticsJs } from '../types'
import { forward } from './forward'
import { warnOfUnknownOptions, type LoadOptions } from './load-options'
import type { CreateSegment } from './segment'
import { notePage, takeOver, type Stub } from './snippet'
import { sourceSettings, type CreateSettings } from './source-settings'
import { SEGMENT_HOOKS, standIn } from './stand-in'

/** What the whole script has at hand, and the split one fetches. */
export interface Build {
  settings: CreateSettings
  filters(settingsReady: Promise<unknown>): AnyPlugin
  loadSegment(): Promise<CreateSegment>
}

interface Needs {
  build: Build
  stub: Stub
  /** Puts the client in the stub's place on `window`. */
  publish(client: AnalyticsJs): void
}

function memoryStorage(): KeyValueStorage {
  const items = new Map<string, unknown>()
  return {
    getItem: items.get.bind(items),
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  }
}

/** Until `end` is called, the instance is not `ready` and stores no new visitor. */
function createStartUp(): { plugin: AnyPlugin; end(): void; hasEnded(): boolean } {
  let hasEnded = false
  let resolve: () => void
  const ended = new Promise<void>((resolvePromise) => (resolve = resolvePromise))
  return {
    plugin: {
      name: 'start-up',
      initialize: () => ended,
      setItemStart: ({ payload, abort }) =>
        !hasEnded && payload.key === CONSTANTS.ANON_ID ? abort('the script may yet be disabled') : undefined,
    },
    end() {
      hasEnded = true
      resolve()
    },
    hasEnded: () => hasEnded,
  }
}

export async function start(
  { build, stub, publish }: Needs,
  writeKey: string,
  options: LoadOptions,
): Promise<void> {
  const { integrations = {}, plugins = [], disable, disableClientPersistence: inMemory = false } = options
  if (!writeKey) throw new Error('analytics-js: no write key; call analytics.load("<write key>")')
  warnOfUnknownOptions(options)
  if (disable === true) return
  if (options.initialPageview) stub.push(['page', notePage()])

  const source = sourceSettings(
    build.settings,
    { writeKey, cdnUrl: stub._cdn as string | undefined },
    options,
  )
  const remote = source.plugin ? [source.plugin, build.filters(source.ready)] : []
  const startUp = createStartUp()
  const instance: AnalyticsInstance = Analytics({
    storage: inMemory ? memoryStorage() : undefined,
    plugins: [...remote, startUp.plugin],
  })

  /** The settings name the source's regional host, so the destination is made when they are here. */
  async function makeSegment(): Promise<AnyPlugin> {
    const [create, { current, segment }] = await Promise.all([build.loadSegment(), source.ready])
    const destination = create(writeKey, segment, inMemory)
    // It comes too late for the first `update`.
    forward(destination, 'update', { payload: { settings: current }, instance })
    return destination
  }

  function begin(destination: AnyPlugin): void {
    if (startUp.hasEnded()) return
    startUp.end()
    const client = analyticsJs(instance, { integrations })
    // Stores the visitor.
    client.setAnonymousId(client.user().anonymousId())
    // An earlier page's events go to the destination of the same name and account. A stand-in knows only the key.
    void instance.add({ ...destination, config: { ...destination.config, account: writeKey } })
    publish(client)
    stub.unshift(['register', ...plugins])
    takeOver(stub, client)
  }

  // Calls stay in the snippet's queue for now, so that middleware which the page has yet to add applies to them all.
  // If the page goes first, they move to the instance, which keeps them, unless it is still open whether it may.
  const coming = makeSegment()
  const leave = (): void => begin({ ...standIn('segment', SEGMENT_HOOKS, coming), worksOffline: true })
  if (typeof disable !== 'function') addEventListener('pagehide', leave)
  try {
    const isDisabled = source.ready.then(({ current }) => typeof disable === 'function' && disable(current))
    const [destination, isOff] = await Promise.all([coming, isDisabled])
    if (!isOff) return begin(destination)
    void instance.close({ timeout: 0 })
  } catch (error) {
    void instance.close({ timeout: 0 })
    throw error
  } finally {
    removeEventListener('pagehide', leave)
  }
}
