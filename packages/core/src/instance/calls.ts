// Turns a call into a payload about the right person, and sends it.
import { CALLS } from '../constants'
import type { DispatchOptions, Done } from '../dispatch/dispatch'
import type { Send } from '../dispatch/dispatcher'
import type { QueuedEvent } from '../dispatch/queued-event'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { Identify } from '../identity/identify'
import type { Visitor } from '../identity/visitor'
import { toId } from '../kit/ids'
import { isObject } from '../kit/objects'
import type { UnsentEvent, UnsentEvents } from '../page/unsent-events'
import type { CallArguments } from '../payload/arguments'
import { addCallFields, buildContext, START_TYPES } from '../payload/build'
import { withType, type Message, type Meta } from '../payload/message'
import { privacyOf, withPrivacy } from '../payload/privacy'
import type { PluginEntry } from '../plugins/entry'
import type { Routes } from '../routing/routes'
import { snapshot } from '../snapshot'
import type { Call, Data, Outcome, Scope } from '../types/payload'

/** Who makes a call. */
export interface Caller {
  /** How many hooks deep. */
  depth: number
  /** The request in progress. */
  request: Scope | undefined
  /** Whom the call is about, if not the visitor: the request, or a scope that the app has made. */
  scope: Scope | undefined
}

interface Needs {
  emitter: Emitter
  frames: Frames
  routes: Routes
  visitor: Visitor
  send: Send
  identify: Identify
  /** Only in a page. */
  unsent: UnsentEvents | undefined
  isClosed(): boolean
  newId(): string
  newMeta(): Meta
  remember(call: Call, payload: Message): void
}

export interface CallSender {
  call(args: CallArguments, caller: Caller, done: Done): void
  /** Sends a payload that was recorded elsewhere. */
  replay(recorded: Data, caller: Caller, done: Done): void
  /** Sends an event that an earlier page has left. */
  resend(event: UnsentEvent, destinations: PluginEntry[]): void
}

/** A call whose arguments were fine. */
interface Prepared {
  call: Call
  /** It still holds the app's own objects. */
  draft: Message
  payload: Message
  options: DispatchOptions
}

export function createCallSender(needs: Needs): CallSender {
  const { emitter, frames, routes, visitor, send, unsent } = needs

  function call(args: CallArguments, caller: Caller, onDone: Done): void {
    const { scope, request } = caller
    const person = scope ?? visitor.withFreshIds()
    const meta = needs.newMeta()
    const draft: Message = {
      type: START_TYPES[args.call],
      userId: null,
      anonymousId: null,
      meta,
      options: {},
    }
    let prepared: Prepared
    try {
      const keepTraits = args.call === 'identify' && needs.identify(person, toId(args.subject, 'userId'))
      addIds(draft, person)
      checkMayCall(caller)
      const full: Message = { ...draft, options: args.options }
      addCallFields(full, args)
      const context = buildContext(scope, args.options.context)
      // A scope that the app has made keeps the request's privacy signals, unless it has its own.
      const withSignals = scope === request ? context : withPrivacy(context, privacyOf(request?.context))
      if (withSignals) full.context = withSignals
      const onCommit = (passed: Message): void => {
        if (keepTraits) keepTraits(passed)
        else if (visitor.is(person)) needs.remember(args.call, passed)
      }
      prepared = prepare(args.call, full, caller, { onCommit, onDone })
    } catch (thrown) {
      return refuse(draft, thrown, onDone)
    }
    dispatch(prepared)
  }

  function replay(recorded: Data, caller: Caller, onDone: Done, options?: DispatchOptions): void {
    const call = recorded?.type as Call
    const meta = { ...needs.newMeta(), ...(recorded?.meta as Meta) }
    const draft: Message = { type: `${call}Start`, userId: null, anonymousId: null, meta, options: {} }
    let prepared: Prepared
    try {
      checkMayCall(caller)
      const full = completeRecorded(recorded, draft)
      const context = withPrivacy(full.context, privacyOf(caller.request?.context))
      if (context) full.context = context
      // It is a request of its own, so all that runs for it acts as its visitor.
      const scope = {
        userId: full.userId,
        anonymousId: full.anonymousId,
        context: snapshot(context),
        cookies: recorded.cookies as string | undefined,
      }
      prepared = prepare(call, full, options ? caller : { ...caller, scope, request: scope }, {
        ...options,
        onDone,
      })
    } catch (thrown) {
      return refuse(draft, thrown, onDone)
    }
    const { origin } = prepared.options
    frames.resume({ depth: caller.depth, origin }, () => dispatch(prepared))
  }

  function resend({ payload, identifies }: UnsentEvent, only: PluginEntry[]): void {
    const user = visitor.withFreshIds()
    const isSameBrowser = user.anonymousId === payload.anonymousId
    // The earlier page went before it could store the user.
    const onCommit = identifies && isSameBrowser ? needs.identify(user, payload.userId ?? null) : undefined
    const isVisitor = isSameBrowser && user.userId === payload.userId
    const scope = isVisitor ? undefined : { userId: payload.userId, anonymousId: payload.anonymousId }
    replay(payload, { depth: 0, request: undefined, scope }, () => {}, { only, onCommit })
  }

  function checkMayCall({ depth }: Caller): void {
    if (needs.isClosed()) throw new Error('The instance is closed')
    frames.guardNesting(depth)
  }

  function addIds(draft: Message, person: Scope): void {
    const isVisitor = visitor.is(person)
    draft.userId = toId(person.userId, 'userId')
    draft.anonymousId = toId(person.anonymousId, 'anonymousId')
    if (draft.anonymousId || (draft.userId && !isVisitor)) return
    draft.anonymousId = person.anonymousId = needs.newId()
    if (isVisitor) visitor.save()
  }

  /** As in `analytics`, an event of no user takes `properties.userId`. One that is no id costs only itself. */
  function userIdAmong({ properties, meta }: Message): string | null {
    try {
      return toId(properties?.userId, 'properties.userId')
    } catch (thrown) {
      emitter.report('core', thrown, { rid: meta!.rid })
      return null
    }
  }

  /** Copied: from here on, nothing that the app does to its objects reaches the event. */
  function prepare(call: Call, draft: Message, caller: Caller, options: DispatchOptions): Prepared {
    draft.userId ??= userIdAmong(draft)
    const payload = snapshot(draft)
    options.depth = caller.depth + 1
    options.scope = caller.scope
    options.origin = { request: caller.request, privacy: privacyOf(payload.context) }
    return { call, draft, payload, options }
  }

  function dispatch({ call, draft, payload, options }: Prepared): void {
    let events: QueuedEvent[] = []
    if (unsent) options.onWaitOver = () => unsent.update(events)
    events = send(payload.type, payload, options)
    // Steps have changed `payload` by now. The app has not run since the call, so the draft is as it was.
    if (unsent && events.some(({ isWaiting }) => isWaiting))
      unsent.watch(events, withType(snapshot(draft), call))
  }

  /** Reports a call that cannot be sent, and answers it. */
  function refuse(payload: Message, thrown: unknown, done: Done): void {
    const { reason } = emitter.report('core', thrown, { rid: payload.meta!.rid })
    const destinations: Record<string, Outcome> = {}
    for (const { path } of routes.of(payload.type).targets)
      destinations[path] = { status: 'dropped', by: 'core', reason }
    done({ payload, destinations })
  }

  return { call, replay, resend }
}

/** Checks a recorded payload as its call would have been checked, and fills in what it lacks. */
function completeRecorded(recorded: Data, { type, meta }: Message): Message {
  const call = recorded?.type as Call
  if (!CALLS.includes(call)) throw new TypeError(`replay: "type" must be one of ${CALLS.join(', ')}`)
  if (!meta!.rid || typeof meta!.rid !== 'string' || !Number.isFinite(meta!.ts))
    throw new TypeError('replay: "meta" must have text as "rid" and epoch milliseconds as "ts"')
  const userId = toId(recorded.userId, 'userId')
  const anonymousId = toId(recorded.anonymousId, 'anonymousId')
  if (!userId && !anonymousId) throw new TypeError('replay needs a userId or an anonymousId')
  const options = isObject(recorded.options) ? recorded.options : {}
  const { cookies, ...fields } = recorded
  const full: Message = { ...fields, type, meta, options, userId, anonymousId }
  const data = recorded.properties ?? recorded.traits
  if (call === 'page') full.properties ??= {}
  else {
    const subject = {
      track: full.event,
      screen: full.name,
      group: full.groupId,
      alias: userId,
      identify: userId,
    }
    addCallFields(full, {
      call,
      subject: subject[call],
      data: isObject(data) ? data : {},
      previousId: full.previousId,
      options,
    })
  }
  return full
}
