// Matches a second: FQL compiled by @x/filters against the same conditions as IR in Segment's tsub.
import tsub from '@segment/tsub'
import { compileFql } from '@x/filters'
import { interleave, printRates } from '../measure'

const is = (value: unknown): object => ({ value })

const CONDITIONS: [text: string, ir: unknown][] = [
  ['event = "Order Completed"', ['=', 'event', is('Order Completed')]],
  ['type in ["page", "screen"]', ['in', 'type', is([is('page'), is('screen')])]],
  ['match(context.page.path, "/shop/*/[0-4]")', ['match', 'context.page.path', is('/shop/*/[0-4]')]],
  [
    'type = "track" and (properties.total >= 50 or !contains(properties.email, "@example."))',
    [
      'and',
      ['=', 'type', is('track')],
      ['or', ['>=', 'properties.total', is(50)], ['!', ['contains', 'properties.email', is('@example.')]]],
    ],
  ],
]

const events = Array.from({ length: 1000 }, (_, n) => ({
  type: n % 4 ? 'track' : 'page',
  event: n % 3 ? 'Product Viewed' : 'Order Completed',
  userId: `user-${n}`,
  properties: { total: n % 100, email: `${n}@${n % 5 ? 'example' : 'shop'}.test` },
  context: { page: { path: `/shop/shoes/${n % 10}` } },
}))

/** Matches a second. Counting the hits checks the verdicts and keeps the work from being optimised away. */
function rate(matches: (event: object) => boolean, hitsInOnePass: number, passes: number): number {
  let hits = 0
  const start = performance.now()
  for (let pass = 0; pass < passes; pass++) for (const event of events) if (matches(event)) hits++
  const seconds = (performance.now() - start) / 1000
  if (hits !== hitsInOnePass * passes) throw new Error('The two evaluators disagree')
  return (passes * events.length) / seconds
}

export async function run(args: string[]): Promise<void> {
  const passes = Number(args[0] ?? 100)
  for (const [text, ir] of CONDITIONS) {
    const matcher = { type: 'fql', ir: JSON.stringify(ir) }
    const theirs = (event: object): boolean => tsub.matches(event, matcher)
    const ours = compileFql(text)
    const hits = events.filter(theirs).length
    const rates = await interleave({
      '@x/filters': () => rate(ours, hits, passes),
      '@segment/tsub': () => rate(theirs, hits, passes),
    })
    printRates(`${text}  (${hits} of ${events.length} match)`, rates, '@x/filters')
  }
}
