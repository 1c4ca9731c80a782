// @vitest-environment happy-dom
import { checkPlugin } from '@x/testing'
import { it } from 'vitest'
import { PLUGINS } from './plugins'

// A vendor's script is never fetched, and counts as loaded.
window.happyDOM.settings.handleDisabledFileLoadingAsSuccess = true

it.each(Object.entries(PLUGINS))('%s conforms in a page', (_, create) =>
  checkPlugin(create, { timeout: 5000 }),
)
