// Importing this gives each test of a file a fresh page and an empty storage.
import Analytics from '@x/core'
import { afterEach, beforeEach, vi } from 'vitest'
import { googleAnalytics } from '../src/index'
import { runGtag, type Hit } from './gtag'

export let scripts: HTMLScriptElement[]
export let stored: Map<string, unknown>
export let hits: Hit[]

/** A new page, with the storage of the last one. Scripts are collected, never fetched. */
export function newPage() {
  for (const key of Object.keys(globalThis)) if (/^(ga-disable|dataLayer)/.test(key)) delete globalThis[key]
  scripts = []
  hits = runGtag(globalThis)
}

beforeEach(() => {
  stored = new Map()
  vi.spyOn(document.head, 'append').mockImplementation((script) => scripts.push(script))
  history.replaceState(null, '', '/')
  document.head.replaceChildren()
  newPage()
})
afterEach(() => vi.restoreAllMocks())

/** A ready instance with the plugin, behind any others. */
export async function start(options = {}, ...before) {
  const analytics = Analytics({
    storage: {
      getItem: (key) => stored.get(key),
      setItem: (key, value) => stored.set(key, structuredClone(value)),
      removeItem: (key) => stored.delete(key),
    },
    plugins: [...before, googleAnalytics({ measurementId: 'G-A', ...options })],
  })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload.error.message))
  await new Promise((resolve) => analytics.ready(resolve))
  return Object.assign(analytics, { errors })
}

/** What gtag would send by itself now, such as a scroll. */
export function automatic() {
  const count = hits.length
  ;(function () {
    // eslint-disable-next-line prefer-rest-params -- gtag.js ignores a real array
    globalThis.dataLayer.push(arguments)
  })('event', 'scroll')
  return hits.splice(count)[0]
}

export const KEY = '__ga_user_google-analytics'
export const NAME = 'google-analytics'
