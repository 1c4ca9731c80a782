import { createSamples } from './samples'
import { segment } from './segment'

export const { short, long, first } = createSamples(() => process.memoryUsage().heapUsed, {
  '@segment/analytics-node': segment,
})
