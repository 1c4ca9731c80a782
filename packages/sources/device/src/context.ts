// What the plugin puts in `context`. The names are Segment's, apart from `browser`, `bot` and the viewport.

/** User-Agent Client Hints, as `navigator.userAgentData` has them. */
export interface ClientHints {
  brands?: { brand: string; version: string }[]
  mobile?: boolean
  platform?: string
  platformVersion?: string
  model?: string
}

/** The fields that `device()` adds to `context`. Each is missing where it is not known. */
export interface DeviceContext {
  userAgent?: string
  userAgentData?: ClientHints
  locale?: string
  timezone?: string
  /** In CSS pixels. `innerWidth` and `innerHeight` are the viewport. */
  screen?: Record<'width' | 'height' | 'density' | 'innerWidth' | 'innerHeight', number>
  browser?: { name: string; version?: string }
  os?: { name: string; version?: string }
  device?: { type?: 'desktop' | 'mobile' | 'tablet' | 'tv'; manufacturer?: string; model?: string }
  bot?: true
}
