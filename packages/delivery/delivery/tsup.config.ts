// The workspace's build, with one more entry: the `browser` condition has no sub-path of its own to be found by.
import type { Options } from 'tsup'
import workspace from '../../../tsup.config'

const options = workspace as Options

export default { ...options, entry: { ...options.entry, browser: 'src/browser.ts' } }
