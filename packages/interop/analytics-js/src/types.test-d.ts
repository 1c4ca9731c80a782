// Checked by tsc: code that was typed for Segment's SDK, and code typed for this client, both compile.
import type { Analytics as Segment, MiddlewareFunction, Plugin } from '@segment/analytics-next'
import Analytics from '@x/core'
import { expectTypeOf } from 'vitest'
import { analyticsJs, type Context, type Facade } from './index'

declare const plugin: Plugin
declare const source: MiddlewareFunction
declare const destination: Parameters<Segment['addDestinationMiddleware']>[1]

const client = analyticsJs(Analytics<{ Paid: { total: number } }>({}))

void client.register(plugin)
void client.addSourceMiddleware(source)
void client.addDestinationMiddleware('*', destination)

void client.register({
  name: 'p',
  type: 'before',
  track: (ctx) => expectTypeOf(ctx).toEqualTypeOf<Context>(),
})
void client.addSourceMiddleware(({ payload }) => expectTypeOf(payload).toEqualTypeOf<Facade>())
void client.page('Docs', 'Install', { path: '/' }, { integrations: { All: false } }, (ctx: Context) => ctx)
void client.identify({ plan: 'pro' })
client.on('track', (event: string) => event)
expectTypeOf(client.group().id()).toEqualTypeOf<string | null>()

// @ts-expect-error A plugin's type is one of five.
void client.register({ name: 'p', type: 'source' })
