import { createSamples } from '../engine/samples'

const memory = performance as unknown as { memory: { usedJSHeapSize: number } }

export const { short, long, first } = createSamples(() => memory.memory.usedJSHeapSize)
