// @vitest-environment happy-dom
import { checkKeys } from '@x/core/kit'
import { afterEach, expect, it } from 'vitest'
import { checkPlugin, recorder } from '..'

const inBrowser = () => typeof window !== 'undefined'
const check = (members) =>
  checkPlugin(() => ({ name: 'sample', ...members() }), { timeout: 100 }).then(
    () => 'conforms',
    (error) => error.message,
  )
const brokenRules = (report) => report.match(/(?<=✗ ).*/g)

const cleanups = []
afterEach(() =>
  cleanups
    .splice(0)
    .reverse()
    .forEach((cleanup) => cleanup()),
)

it('passes a plugin that cleans up after itself, and a destination', async () => {
  const tidy = () => {
    const controller = new AbortController()
    const listener = () => {}
    let timer
    return {
      initialize() {
        timer = setInterval(listener, 1000)
        setTimeout(listener)
        if (!inBrowser()) return
        window.addEventListener('pagehide', listener, { signal: controller.signal })
        document.addEventListener('click', listener, true)
      },
      trackStart: ({ payload }) => void (payload.properties.at = Math.random()),
      teardown() {
        clearInterval(timer)
        controller.abort()
        if (inBrowser()) document.removeEventListener('click', listener, { capture: true })
      },
    }
  }
  expect(await check(tidy)).toBe('conforms')
  await expect(checkPlugin(() => recorder())).resolves.toBeUndefined()
})

it('allows a plugin to report and drop what it cannot use', async () => {
  const strict = () => ({
    trackStart({ instance, abort }) {
      instance.dispatch({ type: 'error', plugin: 'sample', error: new Error('refused') })
      return abort('refused')
    },
  })
  expect(await check(strict)).toBe('conforms')
})

it.each([
  ['creation', () => ({ config: { path: window.location.pathname } })],
  ['bootstrap', () => ({ bootstrap: () => void document.title })],
  ['initialize', () => ({ initialize: async () => void document.title })],
  ['groupStart', () => ({ groupStart: () => void navigator.language })],
])('finds a browser global that is used in %s, and puts the globals back', async (where, members) => {
  const report = await check(members)
  expect(brokenRules(report)).toEqual(['is safe without window'])
  expect(report).toContain(`${where}: ReferenceError`)
  expect(window.document).toBe(document)
})

it('finds a hook that trips on an odd payload, and says on which', async () => {
  const report = await check(() => ({ track: ({ payload }) => void payload.properties.hasOwnProperty('id') })) // eslint-disable-line no-prototype-builtins
  expect(brokenRules(report)).toEqual(['survives odd payloads'])
  expect(report).toContain('with the names of built-in members, track: TypeError')
})

it('finds a deep merge that pollutes Object.prototype, and undoes it', async () => {
  const merge = (target, source) => {
    for (const [key, value] of Object.entries(source)) {
      if (value && typeof value === 'object') merge((target[key] ??= {}), value)
      else target[key] = value
    }
  }
  const report = await check(() => ({ trackStart: ({ payload }) => merge({}, payload.properties) }))
  expect(report).toContain('written to Object.prototype')
  expect({}.polluted).toBeUndefined()
})

it('does not pass a destination whose hooks it could not try', async () => {
  expect(await check(() => ({ loaded: () => false, track() {} }))).toContain('it never loaded')
})

it('finds a transform that works only at the top level', async () => {
  const report = await check(() => ({
    trackStart({ payload, plugins }) {
      if (plugins.sample?.enabled) payload.properties.seen = true
    },
  }))
  expect(brokenRules(report)).toEqual(['works in a pipeline'])
  expect(report).toContain('properties.seen is there when it runs alone, but not in a pipeline')
})

it.each([
  [
    'a setInterval of 5000 ms is still running',
    () => {
      const timer = setInterval(() => {}, 5000)
      cleanups.push(() => clearInterval(timer))
    },
  ],
  [
    'a "click" listener is still on document',
    () => inBrowser() && document.addEventListener('click', () => {}),
  ],
  [
    'fetch was not put back',
    () => {
      const original = fetch
      globalThis.fetch = (...args) => original(...args)
      cleanups.push(() => (globalThis.fetch = original))
    },
  ],
  [
    'the list of "beforeExit" listeners on process was not put back',
    () => {
      const listener = () => {}
      process.on('beforeExit', listener)
      cleanups.push(() => process.off('beforeExit', listener))
    },
  ],
])('finds that %s', async (leak, initialize) => {
  const report = await check(() => ({ initialize }))
  expect(brokenRules(report)).toEqual(['tears down'])
  expect(report).toContain(leak)
})

it('keeps two checks that are started together apart', async () => {
  const timers = setTimeout
  const reports = await Promise.all([
    check(() => ({})),
    check(() => ({ trackStart: () => void window.name })),
  ])
  expect(reports.map(brokenRules)).toEqual([null, ['is safe without window']])
  expect(setTimeout).toBe(timers)
})

it('refuses a plugin in place of its factory, and a factory that returns none', async () => {
  await expect(checkPlugin(recorder())).rejects.toThrow('pass a function that makes a new plugin')
  await expect(checkPlugin(() => recorder)).rejects.toThrow('must return a plugin')
  await expect(checkPlugin(recorder, { timeout: 0 })).rejects.toThrow('timeout must be a positive number')
})

it.each([
  ['throws', (options) => checkKeys('sample', options, ['name']), /^conforms$/],
  ['warns', (options) => checkKeys('sample', options, ['name'], 'warn'), /^conforms$/],
  ['says nothing', () => {}, /✗ names an unknown option\n.*"nmae" in silence/],
  ['throws for another reason', () => JSON.parse(''), /✗ names an unknown option/],
])('judges a factory that %s when it is given an unknown key', async (_, withOptions, expected) => {
  const verdict = await checkPlugin(() => ({ name: 'sample' }), { withOptions }).catch(String)
  expect(verdict ?? 'conforms').toMatch(expected)
})
