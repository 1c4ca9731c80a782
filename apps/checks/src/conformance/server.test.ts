import { checkPlugin } from '@x/testing'
import { expect, it, vi } from 'vitest'
import { findPackages } from '../workspace'
import { NOT_PLUGINS, PLUGINS } from './plugins'

it('knows of every package whether it is a plugin', () => {
  const listed = [...Object.keys(PLUGINS), ...NOT_PLUGINS].filter((entry) => entry.split('/').length === 2)
  const names = findPackages().map(({ manifest }) => manifest.name)
  expect(listed.sort()).toEqual(names.sort())
})

it.each(Object.entries(PLUGINS))('%s conforms on a server', (_, create) =>
  checkPlugin(create, { timeout: 5000, withOptions: create }),
)

it.each(Object.entries(PLUGINS))('%s suggests the option that is nearest to an unknown key', (_, create) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation((message) => {
    throw new Error(message)
  })
  try {
    expect(() => create({ nmae: 'sample' })).toThrow(/"nmae".*Did you mean "name"\?/)
  } finally {
    warn.mockRestore()
  }
})
