// The entry of dist/split/analytics.min.js. It has what takes and keeps calls, and fetches the rest from beside it.
import { install } from './install'
import { lazyFilters } from './lazy-filters'
import { lazySettings } from './lazy-settings'
import { partLoader } from './parts'

const loadPart = partLoader(document.currentScript as HTMLScriptElement | null)

install({
  settings: (options) =>
    lazySettings(
      options,
      loadPart('sender').then(({ settings }) => settings),
    ),
  filters: (settingsReady) => lazyFilters(settingsReady, () => loadPart('filters')),
  loadSegment: async () => (await loadPart('sender')).createSegment,
})
