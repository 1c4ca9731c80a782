// Stands in for the script that Segment's snippet loads: finds the snippet, and starts when it has called `load`.
import type { AnalyticsJs } from '../types'
import { createStub, type Stub } from './snippet'
import { start, type Build } from './start'

const warnOfSecondLoad = (): void => console.warn('analytics-js: load() was called twice')

export function install(build: Build): void {
  const page = window as unknown as Record<string, unknown>
  const tag = document.currentScript as HTMLScriptElement | null
  const globalName = tag?.dataset.globalSegmentAnalyticsKey ?? 'analytics'
  const stub = (page[globalName] ??= createStub()) as Stub
  if (!Array.isArray(stub) || stub.takenOver)
    return console.warn(`analytics-js: window.${globalName} is loaded already, so this script does nothing`)

  function publish(client: AnalyticsJs): void {
    // The snippet does nothing where it finds `initialize`, and newer stubs forward where they find `initialized`.
    page[globalName] = Object.assign(client, { initialize: true, initialized: true, load: warnOfSecondLoad })
  }

  function load(writeKey: unknown, options: unknown): void {
    stub.load = warnOfSecondLoad
    start({ build, stub, publish }, writeKey as string, options ?? {}).catch(console.error)
  }

  stub.takenOver = true
  stub.load = load
  // The snippet's `load` leaves `_loadOptions` behind. Without it, the page is still waiting, perhaps for consent.
  if ('_loadOptions' in stub)
    load(stub._writeKey ?? tag?.src.match(/\/v1\/([^/]+)\//)?.[1], stub._loadOptions)
}
