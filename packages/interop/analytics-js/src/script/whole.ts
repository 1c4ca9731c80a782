// The entry of dist/analytics.min.js: all of the script in one file.
import { filters } from '@x/filters'
import { settings } from '@x/settings'
import { install } from './install'
import { createSegment } from './segment'

install({ settings, filters: () => filters(), loadSegment: async () => createSegment })
