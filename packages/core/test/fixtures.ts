import Analytics, { CALLS } from '../src'

/** A destination that keeps each payload that it is given in `got`. */
export function recorder(name, extra = {}) {
  const got = []
  const hooks = Object.fromEntries(CALLS.map((call) => [call, ({ payload }) => void got.push(payload)]))
  return { name, got, events: () => got.map(({ event, type }) => event ?? type), ...hooks, ...extra }
}

/** An instance, with the payloads of its `error` events. */
export function setUp(plugins, config = {}) {
  const analytics = Analytics({ plugins, ...config })
  const errors = []
  analytics.on('error', ({ payload }) => errors.push(payload))
  return { analytics, errors }
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

export function memoryStorage(initial = {}) {
  const items = { ...initial }
  return {
    items,
    getItem: (key) => items[key],
    setItem: (key, value) => void (items[key] = value),
    removeItem: (key) => void delete items[key],
  }
}

export const statuses = ({ destinations }) =>
  Object.fromEntries(Object.entries(destinations).map(([name, { status }]) => [name, status]))

export const never = () => new Promise(() => {})
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const fail = () => {
  throw new Error('boom')
}
