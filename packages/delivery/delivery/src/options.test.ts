import { expect, it, onTestFinished, vi } from 'vitest'
import { rig } from '../test/rig'
import { requireChoice, requireText, requireUrl } from './options'

it.each([
  ['flushAt', 0],
  ['flushAt', '20'],
  ['batchSize', 2.5],
  ['flushInterval', -1],
  ['maxQueued', NaN],
  ['store', {}],
  ['store', null],
  ['fetch', 'fetch'],
  ['name', ''],
])('refuses %s: %j at creation, naming the plugin and the option', (option, value) => {
  expect(() => rig(undefined, { [option]: value })).toThrow(`acme: "${option}" must be `)
})

it.each([undefined, '', '  ', 42])('refuses %j as required text', (value) => {
  expect(() => requireText('acme', 'key', value)).toThrow('acme: "key" must be a non-empty string')
})

it('lists the choices when it refuses another value', () => {
  expect(requireChoice('acme', 'region', 'eu', ['us', 'eu'])).toBe('eu')
  expect(() => requireChoice('acme', 'region', 'EU', ['us', 'eu'])).toThrow(
    '"region" must be one of ["us","eu"]',
  )
})

it.each(['/events', '//cdn.test/e', 'https://a.test', 'http://[::1]:80/e?x=a@b', 'https://bücher.test/e'])(
  'takes %s as a URL',
  (url) => expect(requireUrl('acme', 'url', url)).toBe(url),
)

it.each([
  undefined,
  'events',
  'not a url',
  'ftp://a.test',
  'https://',
  'http:/a.test',
  'https://a.test:port',
  'https://a.test:99999/?key=hunter2',
  'http://1.2.3.999',
  'https://u:hunter2@a.test',
])('refuses %s as a URL without repeating it', (url) => {
  expect(() => requireUrl('acme', 'url', url)).toThrow('acme: "url" must be ')
  expect(() => requireUrl('acme', 'url', url)).not.toThrow('hunter2')
})

it.each([
  ['a.test', 'https://a.test/v1'],
  ['localhost:8080/', 'https://localhost:8080/v1'],
  ['http://127.0.0.1:1/proxy', 'http://127.0.0.1:1/proxy/v1'],
  ['/proxy', '/proxy/v1'],
])('completes the host %s', (host, url) => expect(requireUrl('acme', 'host', host, '/v1')).toBe(url))

it.each(['a b', 'https://', 'ftp://a.test'])('refuses the host %s', (host) => {
  expect(() => requireUrl('acme', 'host', host, '/v1')).toThrow('"host"')
})

it('names an unknown key with the nearest one, if the vendor lists its own', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const options = { apiHost: 'a', compress: false, flushat: 1 }
  rig(undefined, options)
  rig(undefined, options, { optionKeys: ['apiHost'] })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"flushat".*Did you mean "flushAt"/)]])
  expect(() => rig(undefined, options, { optionKeys: [], onUnknownOption: 'throw' })).toThrow(
    'acme: "apiHost"',
  )
})

it('tells accounts apart in its config, without giving them away', () => {
  const [one, other] = ['key-1', 'key-2'].map(
    (account) => rig(undefined, {}, { account }).plugin.config.account,
  )
  expect(one).not.toBe(other)
  expect(one).not.toContain('key')
})
