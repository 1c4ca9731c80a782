import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { schema } from '.'

const SPELLINGS = ['Caf\xe9 Visited', 'Cafe\u0301 Visited', 'Caf\xe9\xa0Visited', 'Caf\xe9\u202fVisited']

it.each(SPELLINGS)('checks an event in any spelling against the plan for %j', async (planned) => {
  const plan = schema({ events: { [planned]: z.object({ table: z.number() }) } })
  const analytics = Analytics({ plugins: [plan, { name: 'vendor', track() {} }] })
  analytics.on('error', () => {})
  for (const event of SPELLINGS)
    expect((await analytics.track(event, { table: 'x' })).destinations.vendor.status).toBe('dropped')
})
