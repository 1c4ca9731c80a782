// What a path asks for. Only its end counts, so that the collector can be mounted under any prefix.
import type { Call } from '@x/core'
import { CALLS } from '@x/core'

export type Route =
  /** `call` is missing for a batch. */
  | { kind: 'events'; call: Call | undefined }
  | { kind: 'segmentSettings'; prefix: string; writeKey: string }
  | { kind: 'rudderSettings' }

const BATCH: Route = { kind: 'events', call: undefined }

/** Segment's browser SDK shortens each name to its first letter. */
const EVENT_ROUTES = new Map<string, Route>([
  ['batch', BATCH],
  ['b', BATCH],
  // Where Segment's Java, Ruby and older mobile SDKs post.
  ['import', BATCH],
  ...CALLS.flatMap((call) =>
    [call, call[0]!].map((name): [string, Route] => [name, { kind: 'events', call }]),
  ),
])

const VERSION = '/v1/'
const SETTINGS = /(?:\/v1)?\/projects\/([^/]+)\/settings$/

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function findRoute(given: string): Route | undefined {
  const path = given.endsWith('/') ? given.slice(0, -1) : given
  const at = path.lastIndexOf(VERSION)
  const events = at >= 0 && EVENT_ROUTES.get(path.slice(at + VERSION.length))
  if (events) return events
  // Segment's mobile SDKs add only this to the host that they are given.
  if (path === '/b') return BATCH
  if (path.endsWith('/sourceConfig')) return { kind: 'rudderSettings' }
  const match = SETTINGS.exec(path)
  if (!match) return undefined
  return { kind: 'segmentSettings', prefix: path.slice(0, match.index), writeKey: decode(match[1]!) }
}
