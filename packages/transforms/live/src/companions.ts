import { CALLS, type AnalyticsInstance, type AnyPlugin, type CallArgs, type DestinationArgs } from '@x/core'
import type { Stages } from './stages'

export const onEachCall = (suffix: string, hook: (args: DestinationArgs) => unknown): object =>
  Object.fromEntries(CALLS.map((call) => [call + suffix, hook]))

/**
 * A plugin has one place in the route, and a script needs three. An event keeps the route that it had at its
 * call, even while the script is on its way, so the other two places are taken from the start. The one for
 * destinations comes last, where it splits no pipeline. Returns the way to remove them.
 */
export function addCompanions(
  instance: AnalyticsInstance,
  plugin: AnyPlugin,
  stages: Stages,
  initialize: () => unknown,
): () => void {
  const { name } = plugin
  const added: string[] = []

  function add(role: string, members: object): void {
    let free = `${name}-${role}`
    for (let count = 2; instance.find(free); count++) free = `${name}-${role}-${count}`
    added.push(free)
    void instance.add({ name: free, ...members })
  }

  const before = (args: CallArgs): unknown =>
    args.plugins[name]?.enabled && args.payload.options.plugins?.[name] !== false
      ? stages.before(args)
      : undefined
  // A step of a pipeline must not act outside it.
  const isStep = instance.getState('plugins')[name]?.config !== plugin.config
  if (!isStep) add('before', { stage: 'before', initialize, ...onEachCall('Start', before) })
  add('destinations', {
    ...onEachCall('Start', (args) => stages.shared(args)),
    ...onEachCall(':*', (args) => stages.destination(args)),
  })
  return () => added.forEach((companion) => void instance.remove(companion))
}
