// What each contender is asked to do, in terms of none of them.

export type Properties = Record<string, unknown>
export type Transform = (properties: Properties) => Properties

export interface Workload {
  properties: (n: number) => Properties
  /** Transforms for everyone. */
  transforms: Transform[]
  /** Transforms for every destination but the first. */
  branch?: Transform[]
  /** Use the real enrich, drop-empty and snakecase where the contender has them. */
  real?: boolean
  destinations: number
  /** A key that shows, at the last destination, that the transforms ran. */
  proof: string
}

const adding = (count: number, prefix: string = 'added'): Transform[] =>
  Array.from({ length: count }, (_, index) => {
    const key = `${prefix}${index}`
    return (properties) => {
      // A copy, since in `analytics` this is the caller's own object.
      const result = Object.assign({}, properties)
      result[key] = index
      return result
    }
  })

const order = (n: number): Properties => ({
  orderId: `o-${n}`,
  total: 59.9,
  currency: 'EUR',
  couponCode: null,
  isGift: false,
  shippingAddress: { postalCode: '10115', country: 'DE' },
  productIds: ['p-1', 'p-2', 'p-3'],
})

const isObject = (value: unknown): value is Properties =>
  !!value && typeof value === 'object' && !Array.isArray(value)

/** The chain as one writes it by hand, for contenders with no such plugins. */
function rebuild(properties: Properties, entry: (key: string, value: unknown) => string | false): Properties {
  const result: Properties = {}
  for (const [key, value] of Object.entries(properties)) {
    const name = entry(key, value)
    if (name) result[name] = isObject(value) ? rebuild(value, entry) : value
  }
  return result
}
const chain: Transform[] = [
  (properties) => Object.assign({ cartSize: 3 }, properties),
  (properties) => rebuild(properties, (key, value) => value !== null && value !== '' && key),
  (properties) => rebuild(properties, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
]

const standard: Workload = { properties: order, transforms: adding(3), destinations: 3, proof: 'added2' }

/** Each of the plugins overwrites one property, so that the payload keeps its size. */
const plugins = (count: number): Workload => ({
  ...standard,
  transforms: Array.from({ length: count }, () => adding(1)[0]!),
  destinations: 1,
  proof: 'added0',
})

/** As plugins are usually written. In Node 20, adding a key in a spread costs several times what `adding` does. */
const spreading: Transform[] = [
  (properties) => ({ ...properties, added0: 0 }),
  (properties) => ({ ...properties, added1: 1 }),
  (properties) => ({ ...properties, added2: 2 }),
]

/** An app has many kinds of event, which costs V8 its guesses about their shape. */
const kinds = Array.from({ length: 50 }, (_, index) => `kind${index}`)

export const workloads = {
  standard,
  'spread syntax': { ...standard, transforms: spreading },
  '50 kinds of event': { ...standard, properties: (n) => Object.assign({ [kinds[n % 50]!]: n }, order(n)) },
  'A–G diagram': { ...standard, transforms: adding(2), branch: adding(2, 'branch'), proof: 'branch1' },
  'enrich, drop-empty, snakecase': { ...standard, transforms: chain, real: true, proof: 'cart_size' },
  '1 transform': plugins(1),
  '10 transforms': plugins(10),
  '100 transforms': plugins(100),
  '10 destinations': { ...standard, destinations: 10 },
  '100 destinations': { ...standard, destinations: 100 },
  'payload × 10': {
    ...standard,
    properties: (n) => ({ orders: Array.from({ length: 10 }, () => order(n)) }),
  },
} satisfies Record<string, Workload>
