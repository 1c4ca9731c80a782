// Checked by `tsc`: each expected error fails the check if the mistake compiles.
import { expectTypeOf } from 'vitest'
import Analytics, { definePlugin, type Plugin, type Receipt } from '.'

interface Events {
  Bought: { total: number }
  Viewed: undefined
}
interface Item {
  sku: string
}
declare const item: Item

const counter = definePlugin({
  name: 'counter',
  config: { step: 1 },
  track({ config, payload, destination }) {
    expectTypeOf(config.step).toEqualTypeOf<number>()
    expectTypeOf(payload.event).toEqualTypeOf<string>()
    expectTypeOf(destination).toEqualTypeOf<string>()
  },
  'identify:crm': ({ payload }) => void payload.traits.email,
  methods: {
    count(from: number) {
      void this.instance.track('Counted')
      return from + 1
    },
  },
})

const inferred = Analytics({
  plugins: [
    counter,
    { name: 'group', plugins: [{ name: 'step', methods: { label: () => 'text' } }] },
    {
      name: 'inline',
      trackStart: ({ payload, abort }) => (payload.properties.internal ? abort('internal') : undefined),
      'track:counter': ({ payload, destination }) => void (payload.properties.for = destination),
    },
  ],
})
expectTypeOf(inferred.plugins.counter.count(1)).toEqualTypeOf<number>()
expectTypeOf(inferred.plugins.step.label()).toBeString()
// @ts-expect-error: no such method
inferred.plugins.counter.missing()
void inferred.track('Anything', item)
void inferred.track({ event: 'Anything', n: 1 })
void inferred.page(() => {})
inferred.on('error', ({ payload }) => expectTypeOf(payload.error).toEqualTypeOf<Error>())
inferred.on('track:crm', ({ payload }) => expectTypeOf(payload.event).toEqualTypeOf<string>())

const plugins = [counter]
const typed = Analytics<Events, typeof plugins>({ plugins })
expectTypeOf(typed.track('Bought', { total: 1 })).toEqualTypeOf<Promise<Receipt>>()
expectTypeOf(typed.plugins.counter.count(1)).toEqualTypeOf<number>()
void Analytics<Events>({ plugins }).scope({ userId: 'u' }).track('Viewed')
// @ts-expect-error: no such event
void typed.track('Sold', { total: 1 })
// @ts-expect-error: the wrong type of property
void typed.track('Bought', { total: '1' })
// @ts-expect-error: the properties are missing
void typed.track('Bought')
// @ts-expect-error: a plugin needs a name
Analytics({ plugins: [{ track() {} }] })
// @ts-expect-error: a hook is a function
export const faulty: Plugin = { name: 'faulty', track: true }
