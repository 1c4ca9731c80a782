import { expect, it } from 'vitest'
import { score } from '../test/score'
import { redactor } from './index'

const { privateCount, harmlessCount, missed, harmed } = score(redactor())

it('catches 99 % of at least 500 private samples', () => {
  expect(privateCount).toBeGreaterThanOrEqual(500)
  expect(missed.length / privateCount, missed.join('\n')).toBeLessThanOrEqual(0.01)
})

it('harms under 1 % of at least 500 harmless samples', () => {
  expect(harmlessCount).toBeGreaterThanOrEqual(500)
  expect(harmed.length / harmlessCount, harmed.join('\n')).toBeLessThan(0.01)
})

it('scores a redactor that does nothing, and one that masks all, as useless', () => {
  expect(score((value) => value).missed).toHaveLength(privateCount)
  expect(score(redactor({ rules: [{ key: /./ }] })).harmed.length).toBeGreaterThan(harmlessCount * 0.99)
})
