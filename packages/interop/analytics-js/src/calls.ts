// The six calls, from Segment's signatures to the instance's.
import type {
  AnalyticsInstance,
  Call,
  CallOptions,
  Context as EventContext,
  Data,
  Payload,
  Receipt,
} from '@x/core'
import { isObject } from '@x/core/kit'
import { sortArguments, type Arguments } from './arguments'
import { contextOf, refusedContext, type Context } from './context'
import type { StepArgs } from './run'
import { campaignOf, surroundings } from './surroundings'
import type { Callback, SegmentCalls } from './types'
import type { Visitor } from './visitor'

/** Fields that the instance's calls cannot set. They travel in the options as far as `applyOverrides`. */
interface Overrides {
  userId?: string
  messageId?: string
  timestamp?: Date | string
  name?: string | null
}

/** The id that the event has once `applyOverrides` has run. */
export const messageIdOf = ({ options, meta }: Payload): string =>
  String((options.segmentOverrides as Overrides | undefined)?.messageId || meta.rid)

export function applyOverrides({ payload }: StepArgs): void {
  const { options } = payload
  if (!options.segmentOverrides) return
  const { userId, messageId, timestamp, name } = options.segmentOverrides as Overrides
  delete options.segmentOverrides
  // It is all in `context` by now.
  delete options.context
  const time = new Date(timestamp ?? NaN).getTime()
  if (userId) payload.userId = userId
  if (messageId) payload.meta.rid = String(messageId)
  if (!Number.isNaN(time)) payload.meta.ts = time
  if (name) payload.name = name
}

const PAGE_KEYS = ['url', 'path', 'search', 'title', 'referrer']

interface Host {
  instance: AnalyticsInstance
  visitor: Visitor
  integrations: Data
  report(error: unknown): void
  /** Told of each call's result, with the arguments for `on` listeners. */
  finished(call: Call, ctx: Context, args: Arguments, told: unknown[]): void
}

export function createCalls({
  instance,
  visitor,
  integrations: everywhere,
  report,
  finished,
}: Host): SegmentCalls {
  const switches = Object.fromEntries(Object.entries(everywhere).map(([name, value]) => [name, !!value]))

  function optionsOf({ options, page }: Arguments, name?: string | null): CallOptions {
    const { integrations, context, anonymousId, userId, messageId, timestamp, ...loose } = options
    if (anonymousId) visitor.user.anonymousId(anonymousId)
    const around = surroundings(page)
    const given = { ...context, ...loose }
    if (isObject(given.page)) given.page = { ...(around.page as Data), ...given.page }
    const whole: EventContext = { ...around, ...given }
    // `@x/attribution` knows better: its campaign outlasts the landing page.
    const campaign = !whole.campaign && campaignOf(whole.page)
    if (campaign && !instance.find('attribution')) whole.campaign = campaign
    const merged = { ...switches, ...integrations }
    return {
      context: whole,
      segmentOverrides: { userId, messageId, timestamp, name },
      ...(Object.keys(merged).length > 0 && { integrations: merged }),
    }
  }

  async function finish(
    call: Call,
    args: Arguments,
    sent: Promise<Receipt>,
    lead: unknown[],
  ): Promise<Context> {
    const ctx = contextOf(await sent)
    const { properties, traits } = ctx.event
    finished(call, ctx, args, [...lead, ...(call === 'alias' ? [] : [properties ?? traits]), args.options])
    return ctx
  }

  /** One name is the page's; two are its category and its name. */
  const titlesOf = ({ ids: [first = null, second = null] }: Arguments): (string | null)[] =>
    second ? [first, second] : [null, first]

  const senders: Record<Call, (args: Arguments) => Promise<Context>> = {
    track(args) {
      const [event] = args.ids
      return finish('track', args, instance.track(event!, args.data, optionsOf(args)), [event])
    },

    page(args) {
      const [category, name] = titlesOf(args)
      const properties: Data = {
        ...args.page,
        ...args.data,
        ...(category && { category }),
        ...(name && { name }),
      }
      const stated = PAGE_KEYS.filter((key) => key in properties).map((key) => [key, properties[key]])
      const options = optionsOf({ ...args, page: Object.fromEntries(stated) }, name)
      return finish('page', args, instance.page(properties, options), [category, name])
    },

    screen(args) {
      const [category, name] = titlesOf(args)
      const options = { ...optionsOf(args), ...(category && { segmentFields: { category } }) }
      return finish('screen', args, instance.screen(name!, args.data, options), [category, name])
    },

    identify(args) {
      visitor.user.identify(args.ids[0], args.data)
      const userId = visitor.user.id()
      return finish('identify', args, instance.identify(userId, visitor.user.traits(), optionsOf(args)), [
        userId,
      ])
    },

    group(args) {
      visitor.group.identify(args.ids[0], args.data)
      const groupId = visitor.group.id()
      return finish('group', args, instance.group(groupId!, visitor.group.traits(), optionsOf(args)), [
        groupId,
      ])
    },

    alias(args) {
      const [userId, previousId = null] = args.ids
      const sent = instance.alias(userId!, previousId ?? undefined, optionsOf(args))
      return finish('alias', args, sent, [userId, previousId])
    },
  }

  /** A call with an id that cannot be used changes nothing, and is answered as one that failed. */
  async function send(call: Call, given: unknown[]): Promise<Context> {
    let args: Arguments
    try {
      args = sortArguments(call, given)
    } catch (error) {
      report(error)
      const ctx = refusedContext(call, error)
      const callback = given.find((arg) => typeof arg === 'function') as Callback | undefined
      void (async () => callback?.(ctx))().catch(report)
      return ctx
    }
    return senders[call](args)
  }

  return {
    track: (first: unknown, ...rest: unknown[]) =>
      send('track', isObject(first) ? [first.event, first.properties, ...rest] : [first, ...rest]),
    page: (...given: unknown[]) => send('page', given),
    screen: (...given: unknown[]) => send('screen', given),
    identify: (...given: unknown[]) => send('identify', given),
    group: ((...given: unknown[]) =>
      given.length ? send('group', given) : visitor.group) as SegmentCalls['group'],
    alias: (...given: unknown[]) => send('alias', given),
  }
}
