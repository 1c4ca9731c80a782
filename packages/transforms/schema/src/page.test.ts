// @vitest-environment happy-dom
import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { schema } from '.'

async function page(plugins, properties) {
  const errors = []
  const analytics = Analytics({ plugins })
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  const { payload } = await analytics.page(properties)
  await analytics.close()
  return { properties: payload.properties, errors }
}

it.each(['warn', 'strip'])("keeps the core's page properties, unreported, under %s", async (onUnplanned) => {
  const plain = await page([], { section: 'shop' })
  const plan = schema({ events: {}, page: z.object({ section: z.string() }), onUnplanned })
  expect(plain.properties).toHaveProperty('url')
  expect(await page([plan], { section: 'shop' })).toEqual({ properties: plain.properties, errors: [] })
})

it('checks a page property of the core that the plan names', async () => {
  const plan = schema({ events: {}, page: z.object({ path: z.string().startsWith('/shop') }) })
  expect((await page([plan], {})).errors).toEqual([expect.stringContaining('was blocked: path:')])
})
