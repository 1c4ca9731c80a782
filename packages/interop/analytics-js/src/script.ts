// The entry of dist/analytics.min.js, which stands in for the script that Segment's snippet loads.
import Analytics, { type Data, type KeyValueStorage } from '@x/core'
import { memoryStore } from '@x/delivery'
import { filters } from '@x/filters'
import { segment } from '@x/segment'
import { settings, type SettingsOptions } from '@x/settings'
import { analyticsJs } from './client'
import { createStub, takeOver, type Stub } from './snippet'
import type { SegmentPlugin } from './types'

interface LoadOptions {
  integrations?: Data
  plugins?: SegmentPlugin[]
  disable?: unknown
  disableClientPersistence?: boolean
  /** Not one of Segment's: the options of `@x/settings`, or false to fetch none. */
  settings?: SettingsOptions | false
}

interface Api {
  apiHost?: string
  protocol?: string
}

const page = window as unknown as Record<string, unknown>
const tag = document.currentScript as HTMLScriptElement | null
const globalName = tag?.dataset.globalSegmentAnalyticsKey ?? 'analytics'

function memoryStorage(): KeyValueStorage {
  const items = new Map<string, unknown>()
  return {
    getItem: items.get.bind(items),
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  }
}

async function start(stub: Stub, writeKey: string, options: LoadOptions): Promise<void> {
  const {
    integrations = {},
    plugins = [],
    disable,
    disableClientPersistence,
    settings: given,
    ...rest
  } = options
  if (!writeKey) throw new Error('analytics-js: no write key; call analytics.load("<write key>")')
  for (const key in rest) console.warn(`analytics-js: the load option "${key}" is not supported`)

  const source = given && given.url ? {} : { writeKey, cdnUrl: stub._cdn as string | undefined }
  if (disable === true) return
  const remote = given === false ? undefined : settings({ ...source, ...given })
  const instance = Analytics({
    storage: disableClientPersistence ? memoryStorage() : undefined,
    plugins: remote ? [remote, filters()] : [],
  })
  const client = analyticsJs(instance, { integrations })

  // The settings name the source's regional host, so calls stay in the snippet's queue until they are here.
  const published = (await remote?.methods.ready()) ?? {}
  if (typeof disable === 'function' && (await disable(published))) return void instance.close()
  const { apiHost, protocol } = {
    ...(published.integrations?.['Segment.io'] as Api),
    ...(integrations['Segment.io'] as Api),
  }
  void instance.add(
    segment({
      writeKey,
      apiHost: apiHost && protocol ? `${protocol}://${apiHost}` : apiHost,
      store: disableClientPersistence ? memoryStore() : undefined,
    }),
  )

  // The snippet does nothing where it finds `initialize`, and newer stubs forward where they find `initialized`.
  const load = (): void => console.warn('analytics-js: load() was called twice')
  page[globalName] = Object.assign(client, { initialize: true, initialized: true, load })
  stub.unshift(['register', ...plugins])
  takeOver(stub, client)
}

const stub = (page[globalName] ??= createStub()) as Stub

if (!Array.isArray(stub) || stub.takenOver) {
  console.warn(`analytics-js: window.${globalName} is loaded already, so this script does nothing`)
} else {
  stub.takenOver = true
  const load = (writeKey: unknown, options: unknown): void => {
    stub.load = () => console.warn('analytics-js: load() was called twice')
    start(stub, writeKey as string, options ?? {}).catch(console.error)
  }
  stub.load = load
  // The snippet's `load` leaves `_loadOptions` behind. Without it, the page is still waiting, perhaps for consent.
  if ('_loadOptions' in stub)
    load(stub._writeKey ?? tag?.src.match(/\/v1\/([^/]+)\//)?.[1], stub._loadOptions)
}
