// The script's Segment destination.
import type { AnyPlugin } from '@x/core'
import { memoryStore } from '@x/delivery'
import { segment, type SegmentOptions } from '@x/segment'

/** What the settings and the load options say under `integrations['Segment.io']`. */
export interface SegmentSettings {
  apiHost?: string
  protocol?: string
  consentCategories?: Record<string, string | readonly string[]>
}

export type CreateSegment = (writeKey: string, settings: SegmentSettings, inMemory: boolean) => AnyPlugin

export const createSegment: CreateSegment = (writeKey, { apiHost, protocol, consentCategories }, inMemory) =>
  segment({
    writeKey,
    apiHost: apiHost && protocol ? `${protocol}://${apiHost}` : apiHost,
    store: inMemory ? memoryStore() : undefined,
    ...(consentCategories && { consentCategories }),
  } as SegmentOptions)
