// Each library set up for a workload, as its docs advise. All of these also run in a browser.
import { startFlow } from '@walkeros/collector'
import Analytics, { type Plugin } from '@x/core'
import { dropEmpty } from '@x/drop-empty'
import { enrich } from '@x/enrich'
import { pipeline } from '@x/pipeline'
import { snakecase } from '@x/snakecase'
import { Analytics as Original } from 'analytics'
import type { Properties, Transform, Workload } from './workloads'

export type Track = (properties: Properties) => Promise<unknown>
/** Each destination calls `arrive` with its index and the properties that it got. */
export type Contender = (
  workload: Workload,
  arrive: (index: number, properties: Properties) => void,
) => Promise<Track>

export const indexes = (count: number): number[] => Array.from({ length: count }, (_, index) => index)

type Args = { payload: { properties: Properties } }

const destinations = ({ destinations: count }: Workload, arrive: Parameters<Contender>[1]) =>
  indexes(count).map((index) => ({
    name: `d${index}`,
    track: ({ payload }: Args) => arrive(index, payload.properties),
  }))

const hookOf =
  (transform: Transform) =>
  ({ payload }: Args): object => ({ ...payload, properties: transform(payload.properties) })

const starts = (transforms: Transform[]): Plugin[] =>
  transforms.map((transform, index) => ({ name: `t${index}`, trackStart: hookOf(transform) }))

/** Our own core, or that of a release. */
export const onCore =
  (create: typeof Analytics): Contender =>
  async (workload, arrive) => {
    const { transforms, branch, real } = workload
    const analytics = create({
      plugins: [
        ...(real ? [enrich({ properties: { cartSize: 3 } }), dropEmpty(), snakecase()] : starts(transforms)),
        ...(branch ? [pipeline({ except: ['d0'], plugins: starts(branch) })] : []),
        ...destinations(workload, arrive),
      ],
    })
    return (properties) => analytics.track('Order Completed', properties)
  }

/** It has no branches, so those transforms run for each destination apart. It copies nothing. */
const analytics: Contender = async (workload, arrive) => {
  const scoped = (workload.branch ?? []).map((transform, index) => ({
    name: `b${index}`,
    ...Object.fromEntries(
      indexes(workload.destinations)
        .slice(1)
        .map((to) => [`track:d${to}`, hookOf(transform)]),
    ),
  }))
  const create = Original as unknown as typeof Analytics
  const instance = create({
    plugins: [...starts(workload.transforms), ...scoped, ...destinations(workload, arrive)],
  })
  return (properties) => instance.track('Order Completed', properties)
}

/** Transforms for everyone are the source's chain; those of a branch are each destination's `before` chain. */
const walkerOS: Contender = async ({ transforms, branch = [], destinations: count }, arrive) => {
  type Event = { data: Properties }
  const chainOf = (prefix: string, list: Transform[]): [string, object][] =>
    list.map((transform, index) => [
      `${prefix}${index}`,
      {
        code: () => ({
          type: prefix,
          config: {},
          push: (event: Event) => ({ event: { ...event, data: transform(event.data) } }),
        }),
        next: index + 1 < list.length ? `${prefix}${index + 1}` : undefined,
      },
    ])
  let push: (event: object) => Promise<unknown>
  const source = ({ env }: { env: { push: typeof push } }): object => ({
    type: 'app',
    config: {},
    push: (push = env.push),
  })
  await startFlow({
    sources: { app: { code: source, next: 't0' } },
    transformers: Object.fromEntries([...chainOf('t', transforms), ...chainOf('b', branch)]),
    destinations: Object.fromEntries(
      indexes(count).map((index) => [
        `d${index}`,
        {
          code: { type: 'count', config: {}, push: (event: Event) => arrive(index, event.data) },
          before: index && branch.length ? 'b0' : undefined,
        },
      ]),
    ),
  } as Parameters<typeof startFlow>[0])
  return (data) => push({ name: 'order complete', data })
}

/** The limit: an id, a time, the transforms and the destinations, with no copies, receipts or error handling. */
const bare: Contender = async ({ transforms, branch = [], destinations: count }, arrive) => {
  const hooks = transforms.map(hookOf)
  const branchHooks = branch.map(hookOf)
  return async (properties) => {
    const meta = { rid: crypto.randomUUID(), ts: Date.now() }
    let payload = {
      type: 'track',
      event: 'Order Completed',
      properties,
      options: {},
      userId: null,
      anonymousId: 'a',
      meta,
    }
    for (const hook of hooks) payload = hook({ payload }) as typeof payload
    arrive(0, payload.properties)
    for (const hook of branchHooks) payload = hook({ payload }) as typeof payload
    for (let index = 1; index < count; index++) arrive(index, payload.properties)
    return payload
  }
}

export const RELEASE = '20333ee'

export const contenders = { '@x': onCore(Analytics), analytics, walkerOS, 'bare loop': bare }
