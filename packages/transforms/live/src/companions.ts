import type { AnalyticsInstance, AnyPlugin, CallArgs, DestinationArgs } from '@x/core'
import { callHooks } from '@x/core/kit'
import type { Stages } from './stages'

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
    void instance.add({ name: free, showChanges: true, ...members })
  }

  const before = (args: CallArgs): unknown =>
    args.plugins[name]?.enabled && args.payload.options.plugins?.[name] !== false
      ? stages.before(args)
      : undefined
  // A step of a pipeline must not act outside it.
  const isStep = instance.getState('plugins')[name]?.config !== plugin.config
  if (!isStep) add('before', { stage: 'before', initialize, ...callHooks('Start', before) })
  add('destinations', {
    ...callHooks('Start', (args: CallArgs) => stages.shared(args)),
    ...callHooks(':*', (args: DestinationArgs) => stages.destination(args)),
  })
  return () => added.forEach((companion) => void instance.remove(companion))
}
