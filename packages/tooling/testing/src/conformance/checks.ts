import type { AnyPlugin, Data, Payload } from '@x/core'
import { isDestination } from '../data-flow/stand-in'
import { label, leaves } from '../payloads'
import { findLeaks, replace } from './leaks'
import { callEach, ODD, ordinary } from './samples'
import { withInstance, WITNESS } from './trial'

export type CreatePlugin = () => AnyPlugin | PromiseLike<AnyPlugin>
type Check = (create: CreatePlugin, timeout: number) => Promise<string[]>

const BROWSER_GLOBALS = [
  ...['window', 'self', 'document', 'navigator', 'location', 'history', 'screen'],
  ...['localStorage', 'sessionStorage', 'indexedDB', 'addEventListener', 'removeEventListener'],
]

const useOnce: Check = async (create, timeout) =>
  withInstance([await create()], timeout, ({ analytics }) => callEach(analytics, ordinary))

const withoutWindow: Check = async (create, timeout) => {
  // In a real browser the globals cannot be removed, and the plugin is tried with them.
  const hidden = Object.getOwnPropertyDescriptor(globalThis, 'window')?.configurable !== false
  const restores = hidden ? BROWSER_GLOBALS.map((name) => replace(globalThis, name)) : []
  try {
    return await useOnce(create, timeout)
  } finally {
    for (const restore of restores) restore()
  }
}

const oddPayloads: Check = async (create, timeout) => {
  const plugin = await create()
  const faults: string[] = []
  const known = new Set(Object.getOwnPropertyNames(Object.prototype))
  const late = await withInstance([plugin], timeout, async ({ analytics, takeFaults }) => {
    faults.push(...takeFaults())
    if (!analytics.getState('plugins')[plugin.name]?.loaded) {
      faults.push(
        'it never loaded, so its hooks were not tried: enable it, and give it a DOM or a mock vendor',
      )
      return
    }
    for (const [oddity, data] of Object.entries(ODD)) {
      await callEach(analytics, data)
      faults.push(
        ...takeFaults()
          .map((fault) => `with ${oddity}, ${fault}`)
          .slice(0, 1),
      )
    }
  })
  for (const key of Object.getOwnPropertyNames(Object.prototype).filter((key) => !known.has(key))) {
    delete (Object.prototype as Data)[key]
    faults.push('a key of the payload was written to Object.prototype')
  }
  return [...faults, ...late]
}

/** Values are left out, as they may hold a time or a random id. */
const fieldsOf = (payload: Payload): string[] =>
  leaves(payload).map(([path]) => `${label(payload)} with ${path}`)

const inPipeline: Check = async (create, timeout) => {
  const observe = async (plugins: AnyPlugin[], name: string): Promise<[string[], string[]]> => {
    const seen: string[] = []
    const faults = await withInstance(plugins, timeout, async ({ analytics, received }) => {
      const receipts = await callEach(analytics, ordinary)
      const samples = new Set(receipts.map(({ payload }) => payload.meta.rid))
      seen.push(...received.filter(({ meta }) => samples.has(meta.rid)).flatMap(fieldsOf))
      for (const { payload, destinations } of receipts) {
        if (destinations[name]) seen.push(`${payload.type} ${destinations[name].status}`)
      }
    })
    return [seen, faults]
  }
  const first = await create()
  const [alone] = await observe([first], first.name)
  const plugin = await create()
  const [inside, faults] = await observe(
    isDestination(plugin)
      ? [
          {
            name: 'conformance.route',
            to: (name) => name === plugin.name,
            plugins: [{ name: 'step', track() {} }],
          },
          plugin,
        ]
      : [{ name: 'conformance.route', to: (name) => name === WITNESS, plugins: [plugin] }],
    plugin.name,
  )
  const lost = alone.find((fact) => !inside.includes(fact))
  const gained = inside.find((fact) => !alone.includes(fact))
  if (lost) faults.push(`${lost} is there when it runs alone, but not in a pipeline`)
  if (gained) faults.push(`${gained} is there in a pipeline, but not when it runs alone`)
  return faults
}

const tearsDown: Check = async (create, timeout) => {
  const faults: string[] = []
  const leaks = await findLeaks(async () => faults.push(...(await useOnce(create, timeout))))
  return [...faults.filter((fault) => fault.startsWith('teardown')), ...leaks]
}

/** Each returns what it found wrong. Leaks are sought first, before a plugin has had a chance to patch once for all. */
export const CHECKS: Record<string, Check> = {
  'tears down': tearsDown,
  'is safe without window': withoutWindow,
  'survives odd payloads': oddPayloads,
  'works in a pipeline': inPipeline,
}
