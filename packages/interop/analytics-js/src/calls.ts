// The six calls, from Segment's signatures to the instance's.
import type { AnalyticsInstance, Call, CallArgs, CallOptions, Data, Payload, Receipt } from '@x/core'
import { sortArguments, type Arguments } from './arguments'
import { contextOf, type Context } from './context'
import type { Entity, SegmentCalls } from './types'
import { isData, type Visitor } from './visitor'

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

export function applyOverrides({ payload }: CallArgs): void {
  const { options } = payload
  if (!options.segmentOverrides) return
  const { userId, messageId, timestamp, name } = options.segmentOverrides as Overrides
  delete options.segmentOverrides
  // It is all in `context` by now.
  delete options.context
  const time = new Date(timestamp ?? NaN).getTime()
  if (userId) payload.userId = String(userId)
  if (messageId) payload.meta.rid = String(messageId)
  if (!Number.isNaN(time)) payload.meta.ts = time
  if (name) payload.name = name
}

const PAGE_KEYS = ['url', 'path', 'search', 'title', 'referrer']

let timezone: string | undefined

/** What Analytics.js puts in each event's context. */
function surroundings(page: object | undefined): Data {
  if (typeof document === 'undefined') return {}
  const { href: url, pathname: path, search } = location
  return {
    page: { url, path, search, title: document.title, referrer: document.referrer, ...page },
    userAgent: navigator.userAgent,
    locale: navigator.language,
    timezone: (timezone ??= Intl.DateTimeFormat().resolvedOptions().timeZone),
  }
}

/** Traits add up while the id stays the same. */
function remember(entity: Entity, id: string | null | undefined, traits: Data): Data {
  const current = entity.id()
  const kept = !id || !current || id === current ? entity.traits() : {}
  if (id && id !== current) entity.id(id)
  return entity.traits({ ...kept, ...traits })
}

interface Host {
  instance: AnalyticsInstance
  visitor: Visitor
  integrations: Data
  /** Told of each call's result, with the arguments for `on` listeners. */
  finished(call: Call, ctx: Context, args: Arguments, told: unknown[]): void
}

export function createCalls({ instance, visitor, integrations: everywhere, finished }: Host): SegmentCalls {
  const switches = Object.fromEntries(Object.entries(everywhere).map(([name, value]) => [name, !!value]))

  function optionsOf({ options, page }: Arguments, name?: string | null): CallOptions {
    const { integrations, context, anonymousId, userId, messageId, timestamp, ...loose } = options
    if (anonymousId) visitor.user.anonymousId(anonymousId)
    const around = surroundings(page)
    const given = { ...context, ...loose }
    if (isData(given.page)) given.page = { ...(around.page as Data), ...given.page }
    const merged = { ...switches, ...integrations }
    return {
      context: { ...around, ...given },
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

  return {
    async track(...given: unknown[]) {
      const [first, ...rest] = given
      const args = sortArguments(isData(first) ? [first.event, first.properties, ...rest] : given, 1)
      const [event] = args.ids
      return finish('track', args, instance.track(event!, args.data, optionsOf(args)), [event])
    },

    async page(...given: unknown[]) {
      const args = sortArguments(given, 2)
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

    async screen(...given: unknown[]) {
      const args = sortArguments(given, 2)
      const [category, name] = titlesOf(args)
      const options = { ...optionsOf(args), ...(category && { segmentFields: { category } }) }
      return finish('screen', args, instance.screen(name!, args.data, options), [category, name])
    },

    async identify(...given: unknown[]) {
      const args = sortArguments(given, 1)
      const [id] = args.ids
      const current = visitor.user.id()
      // Another person at this browser gets another anonymous id.
      if (id && current && id !== current) void instance.reset()
      const traits = remember(visitor.user, id, args.data)
      const userId = visitor.user.id()
      return finish('identify', args, instance.identify(userId, traits, optionsOf(args)), [userId])
    },

    group: ((...given: unknown[]) => {
      if (!given.length) return visitor.group
      return (async () => {
        const args = sortArguments(given, 1)
        const traits = remember(visitor.group, args.ids[0], args.data)
        const groupId = visitor.group.id()
        return finish('group', args, instance.group(groupId!, traits, optionsOf(args)), [groupId])
      })()
    }) as SegmentCalls['group'],

    async alias(...given: unknown[]) {
      const args = sortArguments(given, 2, false)
      const [userId, previousId = null] = args.ids
      const sent = instance.alias(userId!, previousId ?? undefined, optionsOf(args))
      return finish('alias', args, sent, [userId, previousId])
    },
  }
}
