import { pathToFileURL } from 'node:url'
import type Analytics from '@x/core'
import { buildRelease } from '../../../checks/src/differential/release'
import { onCore, RELEASE } from './contenders'
import { createSamples } from './samples'
import { segment } from './segment'

const released = (await import(pathToFileURL(buildRelease(RELEASE)).href)) as { default: typeof Analytics }

export const { short, long, first } = createSamples(() => process.memoryUsage().heapUsed, {
  '@segment/analytics-node': segment,
  [RELEASE]: onCore(released.default),
})
