// Events a second through a live script, beside JSON round trips of the same event through bare QuickJS.
import variant from '@jitl/quickjs-wasmfile-release-sync'
import { Analytics, type Data } from '@x/core'
import { live } from '@x/live'
import { newQuickJSWASMModuleFromVariant } from 'quickjs-emscripten-core'
import { interleave, printRates } from '../measure'

const EVENTS = 20_000
const GROUP = 100
const CHANGE = 'event.properties.marked = true'

const properties = (n: number): Data => ({
  n,
  orderId: 'o-20481',
  total: 129.5,
  currency: 'EUR',
  coupon: 'WINTER',
  shipping: { method: 'express', country: 'DE', postalCode: '10115' },
  products: [
    { id: 'p-1', name: 'Stoneware mug', price: 24.5, quantity: 2 },
    { id: 'p-2', name: 'Pour-over kettle', price: 80.5, quantity: 1 },
  ],
})

/** Milliseconds. The processor time of all threads says more than the wall clock on a busy machine. */
const CLOCKS = {
  'Events a second (budget: 0.5 ×)': () => performance.now(),
  'Events a second of processor time': () => {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1000
  },
}

/** Checks that each event arrives, changed and in order. */
async function rate(now: () => number, send: (n: number) => unknown, arrived: () => number): Promise<number> {
  const first = arrived()
  const began = now()
  for (let sent = 0; sent < EVENTS; sent += GROUP) {
    await Promise.all(Array.from({ length: GROUP }, (_, at) => send(first + sent + at)))
  }
  const seconds = (now() - began) / 1000
  if (arrived() - first !== EVENTS) throw new Error(`Only ${arrived() - first} of ${EVENTS} events arrived`)
  return EVENTS / seconds
}

function counter(): { count: number; take(properties: Data): void } {
  return {
    count: 0,
    take({ n, marked }) {
      if (marked && n === this.count) this.count++
    },
  }
}

export async function run(): Promise<void> {
  const ours = counter()
  const analytics = Analytics({
    plugins: [live(), { name: 'count', track: ({ payload }) => ours.take(payload.properties) }],
  })
  const load = (body: string): Promise<void> =>
    analytics.plugins.live.load(
      `analytics.add(new (class extends LivePlugin { track(event) { ${body} } })())`,
    )

  // The bare engine gets the very event that a script sees.
  await load('event.properties = { seen: { ...event } }')
  const event = (await analytics.track('Order Completed', properties(0))).payload.properties!.seen as Data
  await load(`${CHANGE}; return event`)

  const bare = counter()
  const vm = (await newQuickJSWASMModuleFromVariant(variant)).newContext()
  const transform = vm.unwrapResult(
    vm.evalCode(`(json) => { const event = JSON.parse(json); ${CHANGE}; return JSON.stringify(event) }`),
  )
  function roundTrip(n: number): void {
    const input = vm.newString(JSON.stringify({ ...event, properties: properties(n) }))
    const output = vm.unwrapResult(vm.callFunction(transform, vm.undefined, input))
    bare.take((JSON.parse(vm.getString(output)) as { properties: Data }).properties)
    input.dispose()
    output.dispose()
  }

  console.log(`One transform on an event of ${JSON.stringify(event).length} bytes`)
  const track = (n: number): unknown => analytics.track('Order Completed', properties(n))
  for (const [title, now] of Object.entries(CLOCKS)) {
    const rates = await interleave({
      '@x/live': () => rate(now, track, () => ours.count),
      'bare QuickJS': () => rate(now, roundTrip, () => bare.count),
    })
    printRates(title, rates, '@x/live')
  }
  await analytics.close()
}
