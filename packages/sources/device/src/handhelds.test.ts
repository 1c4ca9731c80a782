import Analytics from '@x/core'
import { expect, it } from 'vitest'
import { device } from './index'

const analytics = Analytics({ plugins: [device()] })
const contextOf = async (userAgent) =>
  (await analytics.scope({ userId: 'u', context: { userAgent } }).track('x')).payload.context
const chrome = (model, mobile = '') =>
  `Mozilla/5.0 (Linux; Android 10; ${model}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/99.0 ${mobile}Safari/537.36`

it.each([
  [chrome('HUAWEI AGS3-W09'), 'tablet'],
  [chrome('HUAWEI ABR-AL00', 'Mobile '), 'mobile'],
  ['Dalvik/2.1.0 (Linux; U; Android 13; Pixel 7 Build/TQ3A)', undefined],
  ['Shop/4.2 (Android 14; SM-S918B)', undefined],
])('takes %s for the type %s', async (userAgent, type) => {
  const { os, device } = await contextOf(userAgent)
  expect([os.name, device?.type]).toEqual(['Android', type])
})

it.each([
  ['Chatbot/3.1 CFNetwork/1494 Darwin/23.4.0', undefined],
  ['SpiderSolitaire/2 CFNetwork/1494 Darwin/23.4.0', undefined],
  ['Mediapartners-Google', true],
])('says of %s that bot is %s', async (userAgent, bot) => {
  expect((await contextOf(userAgent)).bot).toBe(bot)
})
