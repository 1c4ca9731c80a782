import { checkPlugin } from '@x/testing'
import { expect, it } from 'vitest'
import { findPackages } from '../workspace'
import { NOT_PLUGINS, PLUGINS } from './plugins'

it('knows of every package whether it is a plugin', () => {
  const listed = [...Object.keys(PLUGINS), ...NOT_PLUGINS].filter((entry) => entry.split('/').length === 2)
  const names = findPackages().map(({ manifest }) => manifest.name)
  expect(listed.sort()).toEqual(names.sort())
})

it.each(Object.entries(PLUGINS))('%s conforms on a server', (_, create) =>
  checkPlugin(create, { timeout: 5000 }),
)
