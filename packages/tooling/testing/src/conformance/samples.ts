import type { Calls, Data, Receipt } from '@x/core'

/** Makes each of the six calls with the same data. */
export const callEach = (analytics: Calls, data: () => Data): Promise<Receipt[]> =>
  Promise.all([
    analytics.track('Sample Event', data()),
    analytics.page(data()),
    analytics.screen('Sample Screen', data()),
    analytics.identify('sample-user', data()),
    analytics.group('sample-group', data()),
    analytics.alias('sample-alias', 'sample-user'),
  ])

export const ordinary = (): Data => ({
  orderId: 'o-1',
  total: 42.5,
  coupon: null,
  email: 'sample@example.com',
  items: [{ productName: 'Mug', quantity: 2 }],
})

/** Data that apps really pass, by what is odd about it. */
export const ODD: Record<string, () => Data> = {
  'no fields': () => ({}),
  'null and undefined': () => ({ a: null, b: undefined, list: [null, undefined], nested: { c: null } }),
  'empty values': () => ({ '': '', list: [], nested: {}, lists: [[], [{}]] }),
  'numbers that JSON lacks': () => ({ a: NaN, b: -Infinity, c: -0, d: 2n ** 64n }),
  'dates, maps, sets and functions': () => ({
    dates: [new Date(0), new Date(NaN)],
    map: new Map([[{}, 1]]),
    set: new Set([1]),
    error: new Error('sample'),
    run: () => {},
    symbol: Symbol('sample'),
  }),
  'odd text': () => ({ 'ключ 🔑': '\ud800 \0 %E0%A4%A </script>', 'a.b': '\n', long: 'x'.repeat(10_000) }),
  'the names of built-in members': () =>
    JSON.parse(
      '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},' +
        '"hasOwnProperty":1,"toString":1,"toJSON":1,"length":-1}',
    ) as Data,
  'a cycle': () => {
    const data: Data = {}
    return Object.assign(data, { self: data })
  },
  'a getter that throws': () => ({
    get broken(): never {
      throw new Error('sample')
    },
  }),
  'deep nesting': () => Array.from({ length: 24 }).reduce<Data>((inner) => ({ inner }), { end: true }),
}
