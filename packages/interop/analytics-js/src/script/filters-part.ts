// The entry of dist/split/filters.min.js.
import { filters } from '@x/filters'
import { providePart } from './parts'

providePart('filters', () => filters())
