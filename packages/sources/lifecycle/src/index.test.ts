// @vitest-environment happy-dom
import Analytics from '@x/core'
import { consent } from '@x/consent'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { lifecycle } from './index'

let analytics
const settle = () => vi.advanceTimersByTimeAsync(0)

async function visit(options, ...more) {
  await analytics?.close()
  const events = []
  const track = ({ payload }) =>
    void events.push([payload.event.replace('Application ', ''), payload.properties])
  analytics = Analytics({ version: 1, plugins: [lifecycle(options), { name: 'a', track }, ...more] })
  await settle()
  return { events, names: () => events.map(([name]) => name) }
}

function show(visibilityState) {
  Object.defineProperty(document, 'visibilityState', { value: visibilityState, configurable: true })
  document.dispatchEvent(new Event('visibilitychange'))
  return settle()
}

beforeEach(async () => {
  vi.useFakeTimers()
  localStorage.clear()
  await show('visible')
})
afterEach(async () => {
  vi.unstubAllGlobals()
  await analytics?.close()
  analytics = undefined
  vi.useRealTimers()
})

it('is installed once, updated once for each release, and opened on each visit', async () => {
  expect((await visit()).events).toEqual([
    ['Installed', { version: '1' }],
    ['Opened', { version: '1', from_background: false, url: location.href }],
  ])
  expect((await visit()).names()).toEqual(['Opened'])
  expect((await visit({ version: '2', build: 7 })).events[0]).toEqual([
    'Updated',
    { version: '2', build: '7', previous_version: '1' },
  ])
  expect((await visit({ version: '2', build: 7 })).names()).toEqual(['Opened'])
  expect((await visit({ version: '2', build: 8 })).names()).toEqual(['Updated', 'Opened'])
})

it('knows the version and build that release 0.1 stored', async () => {
  localStorage.setItem('__lifecycle', '{"v":1,"version":"1.2","build":"7"}')
  expect((await visit({ version: '2' })).events[0]).toEqual([
    'Updated',
    { version: '2', previous_version: '1.2', previous_build: '7' },
  ])
})

it('is backgrounded once although leaving fires two events, and opened again on return', async () => {
  const { events } = await visit()
  window.dispatchEvent(new Event('pageshow'))
  window.dispatchEvent(new Event('pagehide'))
  await show('hidden')
  await show('visible')
  window.dispatchEvent(new Event('pageshow'))
  await settle()
  expect(events.slice(2)).toEqual([
    ['Backgrounded', {}],
    ['Opened', { version: '1', from_background: true }],
  ])
})

it('says nothing of a tab that was opened in the background until it is shown', async () => {
  await show('hidden')
  const { names } = await visit()
  expect(names()).toEqual([])
  await show('visible')
  expect(names()).toEqual(['Installed', 'Opened'])
})

it('runs the hooks of later plugins, with or without events', async () => {
  const hooks = []
  const record = ({ payload }) => void hooks.push(payload.type)
  const plugin = {
    name: 'p',
    applicationInstalled: record,
    applicationOpened: record,
    applicationBackgrounded: record,
  }
  const { events } = await visit({ track: false }, plugin)
  await show('hidden')
  expect([hooks, events]).toEqual([
    ['applicationInstalled', 'applicationOpened', 'applicationBackgrounded'],
    [],
  ])
})

it('is installed once although consent comes on the second visit, and forgets on withdrawal', async () => {
  await visit({}, consent())
  analytics.on('error', () => {})
  expect(localStorage.length).toBe(0)
  const { names } = await visit({}, consent())
  analytics.plugins.consent.set({ analytics: true })
  await settle()
  expect(names()).toEqual(['Installed', 'Opened'])
  expect((await visit({}, consent())).names()).toEqual(['Opened'])
  analytics.plugins.consent.set({ analytics: false })
  expect(localStorage.getItem('__lifecycle')).toBeNull()
})

it.each([() => analytics.plugins.disable('lifecycle'), () => analytics.remove('lifecycle')])(
  'is silent after %s',
  async (act) => {
    const { names } = await visit()
    await act()
    await show('hidden')
    expect(names()).toEqual(['Installed', 'Opened'])
  },
)

it('does nothing on a server', async () => {
  vi.stubGlobal('document', undefined)
  expect((await visit()).events).toEqual([])
})

it.each([{ version: {} }, { build: true }, { track: 'no' }])('refuses %j', (options) => {
  expect(() => lifecycle(options)).toThrow(`lifecycle: "${Object.keys(options)[0]}" must be`)
})

it('refuses an option that it does not know', () => {
  expect(() => lifecycle({ release: 1 })).toThrow('"release" must be one of')
})

it('neither stores nor reports anything until a prerendered page is shown', async () => {
  document.prerendering = true
  const { names } = await visit()
  await show('visible')
  expect([names(), localStorage.getItem('__lifecycle')]).toEqual([[], null])
  document.prerendering = false
  document.dispatchEvent(new Event('prerenderingchange'))
  await settle()
  expect(names()).toEqual(['Installed', 'Opened'])
})
