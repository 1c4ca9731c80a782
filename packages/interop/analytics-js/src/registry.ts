// Plugins, middleware and timelines, each added to the instance as a core plugin.
import { CALLS, type DestinationArgs, type Payload } from '@x/core'
import { callHooks, report } from '@x/core/kit'
import { adapt, checkPlugin } from './adapt'
import { watchTransforms } from './after'
import { systemContext } from './context'
import type { Names } from './names'
import { asHook, nextTask, runMiddleware, type StepArgs } from './run'
import { createTimeline } from './timeline'
import type { AnalyticsJs, DestinationMiddleware, SegmentPlugin, SourceMiddleware, Timeline } from './types'

type Methods = Pick<
  AnalyticsJs,
  'register' | 'deregister' | 'addSourceMiddleware' | 'addDestinationMiddleware' | 'timeline' | 'ready'
>

/** `client` is complete by the time that a method is called. */
export function createRegistry(client: AnalyticsJs, names: Names, owner: string): Methods {
  const { instance } = client
  const plugins = new Map<string, { plugin: SegmentPlugin; added: Promise<void> }>()
  const timelines = new Map<string, { name: string; timeline: Timeline }>()
  const transforms = watchTransforms(`${owner} after`)

  const reporter =
    (plugin: string) =>
    (problem: string): void =>
      report(instance, plugin, problem)

  function checkMiddleware(middleware: unknown, method: string): void {
    if (typeof middleware !== 'function') throw new TypeError(`${owner}: ${method} takes a function`)
  }

  const noSuchDestination = (wanted: string): string =>
    `no destination is named "${wanted}"; there are: ${names.destinations().join(', ') || 'none'}`

  function timelineOf(destination: string): Timeline {
    if (!timelines.has(destination)) {
      const name = names.unused(`${destination} timeline`)
      const { timeline, core } = createTimeline(destination, name, client)
      timelines.set(destination, { name, timeline })
      void instance.add(core)
    }
    return timelines.get(destination)!.timeline
  }

  function add(plugin: SegmentPlugin): Promise<unknown> {
    const name = names.unused(plugin.name)
    const isDestination = plugin.type === 'destination'
    if (isDestination) names.own.set(name, [plugin.name, ...(plugin.alternativeNames ?? [])])
    if (plugin.type === 'after' && !instance.find(transforms.core.name!)) void instance.add(transforms.core)
    // The timeline comes first, so that it sees its destination start to load.
    if (isDestination && Array.isArray(plugin.timeline)) {
      for (const step of plugin.timeline) void timelineOf(name).add(step)
    }
    const { core, loaded } = adapt(plugin, name, client, transforms.whenTransformed)
    const added = instance.add(core)
    plugins.set(name, { plugin, added })
    // A destination gets one task, which is enough for one that has nothing to fetch.
    return Promise.race([added, isDestination ? nextTask() : loaded])
  }

  async function remove(name: string): Promise<void> {
    const timeline = timelines.get(name)
    plugins.delete(name)
    timelines.delete(name)
    await instance.remove(name)
    if (timeline) await instance.remove(timeline.name)
    if (!plugins.has(name)) names.own.delete(name)
  }

  return {
    async register(...given: SegmentPlugin[]) {
      for (const plugin of given) checkPlugin(plugin, owner)
      await Promise.all(given.map(add))
      return systemContext()
    },

    async deregister(...wanted) {
      const ctx = systemContext()
      const found = [...plugins].filter(([, { plugin }]) => wanted.includes(plugin.name))
      for (const name of wanted) {
        if (!found.some(([, { plugin }]) => plugin.name === name))
          ctx.log('warn', `no plugin is named "${name}"`)
      }
      await Promise.all(found.map(([name]) => remove(name)))
      return ctx
    },

    async addSourceMiddleware(given: unknown) {
      checkMiddleware(given, 'addSourceMiddleware')
      const middleware = given as SourceMiddleware
      const name = names.unused(`Source Middleware ${middleware.name}`.trim())
      const hook = asHook((event, { destinations }: StepArgs) => {
        const integrations = Object.fromEntries(destinations.map((path) => [names.display(path), true]))
        return runMiddleware(middleware, { integrations }, event, reporter(name))
      })
      void instance.add({ name, stage: 'before', ...callHooks('Start', hook) })
      return client
    },

    async addDestinationMiddleware(wanted: string, ...chain: unknown[]) {
      if (typeof wanted !== 'string') {
        throw new TypeError(`${owner}: addDestinationMiddleware takes a destination's name or "*" first`)
      }
      for (const middleware of chain) checkMiddleware(middleware, 'addDestinationMiddleware')
      const to = (destination: string): boolean => wanted === '*' || names.means(wanted, destination)
      for (const middleware of chain as DestinationMiddleware[]) {
        const name = names.unused(`Destination Middleware ${middleware.name || wanted}`)
        const hook = asHook((event, { destination }: DestinationArgs<Payload, object>) =>
          runMiddleware(middleware, { integration: names.display(destination) }, event, reporter(name)),
        )
        void instance.add({ name, to, ...callHooks(':*', hook) })
      }
      // The destination may be registered later, so a typo shows only once events flow.
      if (wanted !== '*') {
        const stops = CALLS.map((call) =>
          instance.on(`${call}Start`, () => {
            for (const stop of stops) stop()
            if (!names.destinations().some(to))
              reporter(owner)(`addDestinationMiddleware: ${noSuchDestination(wanted)}`)
          }),
        )
      }
      return client
    },

    timeline(wanted) {
      const destination = names.destinations().find((candidate) => names.means(wanted, candidate))
      if (!destination) throw new Error(`${owner}: timeline: ${noSuchDestination(wanted)}`)
      return timelineOf(destination)
    },

    async ready(callback) {
      await new Promise((resolve) => instance.ready(resolve))
      await Promise.allSettled(
        [...plugins].map(async ([name, { plugin, added }]) => {
          await added
          if (instance.getState('plugins')[name]?.loaded) await plugin.ready?.()
        }),
      )
      callback?.call(client)
    },
  }
}
