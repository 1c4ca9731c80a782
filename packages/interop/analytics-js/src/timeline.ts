// A destination's own plugins. They are one core plugin, so that one added later still runs in its type's place.
import { CALLS, snapshot, type AnyPlugin, type Call, type GateArgs } from '@x/core'
import { callHooks, report as reportTo, toError } from '@x/core/kit'
import { checkStep } from './adapt'
import { CatchUp } from './catch-up'
import { systemContext, toEvent, type PluginEvent } from './context'
import { asHook, nextTask, runPlugin, andThen, type Maybe, type Result, type StepArgs } from './run'
import type { AnalyticsJs, SegmentPlugin, Timeline } from './types'

interface Member {
  plugin: SegmentPlugin
  /** There until `load` has succeeded, so a failure meets each later event too. */
  loading?: Promise<unknown>
}

export function createTimeline(
  destination: string,
  name: string,
  client: AnalyticsJs,
): { timeline: Timeline; core: AnyPlugin } {
  const { instance } = client
  let members: Member[] = []
  /** Whether the destination has been let in. Until then, as before consent, no member loads. */
  let isOpen = !!instance.getState('plugins')[destination]?.initialized
  const ofType = (type: string): Member[] => members.filter(({ plugin }) => plugin.type === type)
  const report = ({ plugin }: Member, error: unknown): void => reportTo(instance, plugin.name, toError(error))

  async function load(member: Member): Promise<void> {
    try {
      await (member.loading = (async () => member.plugin.load?.(systemContext(), client))())
      member.loading = undefined
    } catch (error) {
      report(member, error)
    }
  }

  async function unload(member: Member): Promise<void> {
    try {
      if (isOpen) await member.plugin.unload?.(systemContext(), client)
    } catch (error) {
      report(member, error)
    }
  }

  function runMember(member: Member, call: Call, event: PluginEvent): Maybe<Result> {
    const { plugin, loading } = member
    const run = (input: PluginEvent): Maybe<Result> => andThen(loading, () => runPlugin(plugin, call, input))
    if (plugin.onError !== 'continue' && plugin.type !== 'after') return run(event)
    return (async () => run(snapshot(event)))().catch((error) => (report(member, error), event))
  }

  function runAll([member, ...rest]: Member[], call: Call, event: PluginEvent): Maybe<Result> {
    if (!member) return event
    return andThen(runMember(member, call, event), (result) =>
      typeof result === 'string' ? `${member.plugin.name}: ${result}` : runAll(rest, call, result),
    )
  }

  const transform = (event: PluginEvent, call: Call): Maybe<Result> =>
    runAll([...ofType('before'), ...ofType('enrichment')], call, event)
  const hook = asHook((event, { call }) => transform(event, call))
  const catchUp = new CatchUp(instance, (event) => transform(event, event.type))

  function open(): void {
    if (isOpen) return
    isOpen = true
    for (const member of members) void load(member)
  }

  /**
   * The core sends an event that an earlier page has left once it has the plugins that the event had to pass.
   * Members are no plugins of the core's, so each name has a marker among those, which does nothing.
   */
  const markerOf = (member: string): string => `${name}: ${member}`

  function addMarker(member: string): void {
    if (!instance.find(markerOf(member))) void instance.add({ name: markerOf(member), when: () => true })
  }

  const stops = CALLS.map((call) =>
    instance.on(`${call}:${destination}`, ({ payload }) => {
      for (const member of ofType('after')) void runMember(member, call, toEvent(payload))
    }),
  )
  stops.push(
    instance.on('initializeStart', ({ payload }) => payload.plugins.includes(destination) && open()),
    // For a destination that was half-way through loading when its timeline was made.
    instance.on(`initialize:${destination}`, open),
  )

  return {
    timeline: {
      add(plugin) {
        checkStep(plugin, name)
        const member: Member = { plugin }
        members = [...members, member]
        const loading = isOpen && load(member)
        addMarker(plugin.name)
        if (loading) return loading
        // An instance that has only just been made lets its destinations in within this task.
        return nextTask().then(async () => void (await Promise.allSettled([member.loading])))
      },
      find: (wanted) => members.find(({ plugin }) => plugin.name === wanted)?.plugin,
      async remove(wanted) {
        const leaving = members.filter(({ plugin }) => plugin.name === wanted)
        members = members.filter((member) => !leaving.includes(member))
        await Promise.all([...leaving.map(unload), instance.remove(markerOf(wanted))])
      },
    },
    core: {
      name,
      to: (target) => target === destination,
      ...callHooks('Start', (args: StepArgs) => (isOpen ? hook(args) : catchUp.postpone(args.payload))),
      gate: (args: GateArgs<object>) =>
        args.target === destination ? catchUp.gate(args, isOpen) : undefined,
      flush: () => catchUp.idle(),
      async teardown() {
        for (const stop of stops) stop()
        for (const { plugin } of members) void instance.remove(markerOf(plugin.name))
        await Promise.all(members.map(unload))
      },
    },
  }
}
