import Analytics, { CALLS } from '@x/core'
import { pipeline } from '@x/pipeline'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { doNotTrack } from './index'

afterEach(() => vi.unstubAllGlobals())

function setup(...plugins) {
  const log = []
  const stored = new Map()
  const destination = (name) => ({
    name,
    initialize: () => void log.push(`init ${name}`),
    ...Object.fromEntries(CALLS.map((call) => [call, () => void log.push(`${call} ${name}`)])),
  })
  const analytics = Analytics({
    storage: {
      getItem: (key) => stored.get(key),
      setItem: (key, value) => stored.set(key, value),
      removeItem: (key) => stored.delete(key),
    },
    plugins: [destination('vendor'), destination('own'), ...plugins],
  })
  return { analytics, log, stored, ready: new Promise((resolve) => analytics.ready(resolve)) }
}

const detect = () => true
const dropped = { status: 'dropped', by: 'do-not-track', reason: 'the visitor opted out of tracking' }
const accepted = { status: 'accepted' }

describe('doNotTrack', () => {
  it.each([
    [{ doNotTrack: '1' }, dropped],
    [{ globalPrivacyControl: true }, dropped],
    [{ doNotTrack: '0', globalPrivacyControl: false }, accepted],
    [{ doNotTrack: 'unspecified' }, accepted],
    [undefined, accepted],
  ])('reads the navigator %j', async (navigator, outcome) => {
    vi.stubGlobal('navigator', navigator)
    expect((await setup(doNotTrack()).analytics.track('e')).destinations.vendor).toEqual(outcome)
  })

  it('sets up no vendor or script loader, sends none of the six calls and stores no id', async () => {
    const loader = { name: 'loader', initialize: vi.fn() }
    const { analytics, log, stored, ready } = setup(loader, doNotTrack({ detect }))
    await ready
    for (const call of CALLS)
      expect((await analytics[call](call === 'page' ? {} : 'x')).destinations.vendor).toEqual(dropped)
    analytics.setAnonymousId('a')
    await analytics.reset()
    await analytics.track('e')
    expect([log, [...stored], loader.initialize.mock.calls]).toEqual([[], [], []])
  })

  it('drops the event before a transform that is listed earlier sees it', async () => {
    const trackStart = vi.fn()
    await setup({ name: 'lookup', trackStart }, doNotTrack({ detect })).analytics.track('e')
    expect(trackStart).not.toHaveBeenCalled()
  })

  it('goes on for the exceptions, with their transforms set up and still no stored id', async () => {
    const step = { name: 'step', initialize: vi.fn(), identify() {} }
    const { analytics, log, stored, ready } = setup(
      doNotTrack({ detect, except: 'own' }),
      pipeline({ to: 'own', plugins: [step] }),
    )
    await ready
    expect((await analytics.identify('u')).destinations).toEqual({ vendor: dropped, own: accepted })
    expect([log, [...stored]]).toEqual([['init own', 'identify own'], []])
    expect(step.initialize).toHaveBeenCalledOnce()
  })

  it('drops nothing when every destination is an exception', async () => {
    const { analytics } = setup(doNotTrack({ detect, except: ['own', 'vendor'] }))
    expect((await analytics.track('e')).destinations).toEqual({ vendor: accepted, own: accepted })
  })

  it('lets the consent choice be remembered', () => {
    const { analytics, stored } = setup(doNotTrack({ detect }))
    analytics.storage.setItem('__consent', { v: 1 })
    analytics.storage.setItem('__campaign', { v: 1 })
    expect([...stored.keys()]).toEqual(['__consent'])
  })

  it('follows a change of mind at the next call, and replays nothing', async () => {
    let optedOut = true
    const { analytics, log } = setup(doNotTrack({ detect: () => optedOut }))
    await analytics.page()
    optedOut = false
    await analytics.track('e')
    await analytics.flush()
    optedOut = true
    await analytics.screen('s')
    expect(log.filter((line) => line.endsWith('vendor'))).toEqual(['init vendor', 'track vendor'])
  })

  it('drops an event that was held from before the visitor opted out', async () => {
    let optedOut = false
    const { analytics, log } = setup(doNotTrack({ detect: () => optedOut }), {
      name: 'wait',
      gate: ({ payload }) => (payload && !optedOut ? false : undefined),
    })
    expect((await analytics.track('e')).destinations.vendor.status).toBe('held')
    optedOut = true
    analytics.dispatch('changed')
    await analytics.flush()
    expect(log).toEqual(['init vendor', 'init own'])
  })

  it.each(['doNotTrack', 'globalPrivacyControl'])(
    'honours context.%s for that request only',
    async (flag) => {
      const { analytics } = setup(doNotTrack())
      const receipts = await Promise.all(
        [true, false].map((on) => analytics.scope({ userId: 'u', context: { [flag]: on } }).track('e')),
      )
      expect(receipts.map(({ destinations }) => destinations.vendor)).toEqual([dropped, accepted])
    },
  )

  it("covers only its pipeline's destinations as a step", async () => {
    const { analytics, log } = setup(pipeline({ to: 'vendor', plugins: [doNotTrack({ detect })] }))
    expect((await analytics.track('e')).destinations).toEqual({ vendor: dropped, own: accepted })
    expect(log).toEqual(['init own', 'track own'])
  })

  it('refuses bad options', () => {
    expect(() => doNotTrack({ except: [{}] })).toThrow('do-not-track: "except" must be')
    expect(() => doNotTrack({ detect: true })).toThrow('do-not-track: "detect" must be a function')
  })
})
