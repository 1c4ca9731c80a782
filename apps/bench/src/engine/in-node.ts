import { pathToFileURL } from 'node:url'
import type Analytics from '@x/core'
import { buildReleasedCore } from '../../../checks/src/release'
import { onCore, RELEASE } from './contenders'
import { createSamples } from './samples'
import { segment } from './segment'

const released = (await import(pathToFileURL(buildReleasedCore(RELEASE)).href)) as {
  default: typeof Analytics
}

export const { short, long, first } = createSamples(() => process.memoryUsage().heapUsed, {
  '@segment/analytics-node': segment,
  [RELEASE]: onCore(released.default),
})
