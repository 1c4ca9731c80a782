import Analytics, { definePlugin } from '@x/core'
import { expectTypeOf } from 'vitest'
import { composePlugins, namespacePluginHooks, pipeline } from './index'

const counter = definePlugin({ name: 'counter', methods: { count: (): number => 1 } })

const nested = Analytics({ plugins: [pipeline({ to: 'a', plugins: [pipeline({ plugins: [counter] })] })] })
expectTypeOf(nested.plugins.counter.count()).toEqualTypeOf<number>()

const composed = Analytics({
  plugins: [...namespacePluginHooks(composePlugins({ name: 'composed', plugins: [counter] }), 'a')],
})
expectTypeOf(composed.plugins.counter.count()).toEqualTypeOf<number>()

expectTypeOf(pipeline({ plugins: [] }).name).toEqualTypeOf<'pipeline'>()
expectTypeOf(pipeline({ name: 'clean', plugins: [] }).name).toEqualTypeOf<'clean'>()

pipeline({
  plugins: [{ name: 'inline', track: ({ payload }) => expectTypeOf(payload.event).toEqualTypeOf<string>() }],
})
