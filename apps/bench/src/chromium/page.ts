import type Analytics from '@x/core'
import { onCore, RELEASE } from '../engine/contenders'
import { createSamples } from '../engine/samples'

const memory = performance as unknown as { memory: { usedJSHeapSize: number } }
const released = (await import(`/${RELEASE}.js`)) as { default: typeof Analytics }

export const { short, long, first } = createSamples(() => memory.memory.usedJSHeapSize, {
  [RELEASE]: onCore(released.default),
})
