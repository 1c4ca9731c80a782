// The source's settings, as the page's `updateCDNSettings` leaves them.
import type { AnyPlugin } from '@x/core'
import type { Settings, SettingsOptions } from '@x/settings'
import type { LoadOptions } from './load-options'
import type { SegmentSettings } from './segment'

export type SettingsPlugin = AnyPlugin & { methods: Record<'ready' | 'refresh', () => Promise<Settings>> }

export type CreateSettings = (options: SettingsOptions) => SettingsPlugin

export interface SourceSettings {
  /** Missing with `settings: false`. */
  plugin: AnyPlugin | undefined
  /** Rejects if `updateCDNSettings` throws, since that may be what enforces consent. */
  ready: Promise<{ current: Settings; segment: SegmentSettings }>
}

const segmentIn = ({ integrations }: Pick<LoadOptions, 'integrations'>): SegmentSettings | undefined =>
  integrations?.['Segment.io'] as SegmentSettings | undefined

export function sourceSettings(
  settings: CreateSettings,
  segmentAddress: Pick<SettingsOptions, 'writeKey' | 'cdnUrl'>,
  options: LoadOptions,
): SourceSettings {
  const { settings: given, updateCDNSettings } = options
  let published: Settings = {}
  let failure: { error: unknown } | undefined

  function edit(next: Settings): Settings {
    published = (given && given.edit?.(next)) || next
    try {
      // Code written for Segment counts on `integrations`, which the defaults need not have.
      return updateCDNSettings?.({ integrations: {}, ...published }) ?? published
    } catch (error) {
      failure = { error }
      throw error
    }
  }

  const address = given && given.url ? {} : segmentAddress
  const plugin = given === false ? undefined : settings({ ...address, ...given, edit })

  async function ready(): SourceSettings['ready'] {
    const current = plugin ? await plugin.methods.ready() : edit({})
    if (failure) throw failure.error
    // A consent wrapper may remove Segment's entry, which must not move an EU source to the US host.
    return { current, segment: { ...segmentIn(published), ...segmentIn(current), ...segmentIn(options) } }
  }

  return { plugin, ready: ready() }
}
