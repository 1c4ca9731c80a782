// The entry of dist/split/sender.min.js.
import { settings } from '@x/settings'
import { providePart } from './parts'
import { createSegment } from './segment'

providePart('sender', { settings, createSegment })
