// Turns a call into a payload about the right person, and sends it.
import type { DispatchOptions, Done } from '../dispatch/dispatch'
import type { Send } from '../dispatch/dispatcher'
import type { QueuedEvent } from '../dispatch/queued-event'
import type { Emitter } from '../events/emitter'
import type { Frames } from '../hooks/frames'
import type { Identify } from '../identity/identify'
import type { Visitor } from '../identity/visitor'
import { toId } from '../kit/ids'
import type { UnsentEvent, UnsentEvents } from '../page/unsent-events'
import type { CallArguments } from '../payload/arguments'
import { addCallFields, buildContext, startDraft } from '../payload/build'
import { withType, type Message, type Meta } from '../payload/message'
import { privacyOf, withPrivacy } from '../payload/privacy'
import { draftOfRecorded, type Recorded } from '../payload/recorded'
import type { PluginEntry } from '../plugins/entry'
import type { Routes } from '../routing/routes'
import { snapshot, snapshotInPlace } from '../snapshot'
import type { Call, Outcome, Scope } from '../types/payload'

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
  replay(recorded: Recorded, caller: Caller, options: DispatchOptions): void
  /** Sends an event that an earlier page has left. */
  resend(event: UnsentEvent, destinations: PluginEntry[]): void
}

export function createCallSender(needs: Needs): CallSender {
  const { emitter, frames, routes, visitor, send, unsent } = needs

  function call(args: CallArguments, caller: Caller, onDone: Done): void {
    const person = caller.scope ?? visitor.withFreshIds()
    const draft = startDraft(args.call, needs.newMeta())
    let keepTraits: DispatchOptions['onCommit']
    try {
      if (args.call === 'identify') keepTraits = needs.identify(person, toId(args.subject, 'userId'))
      addIds(draft, person)
      checkMayCall(caller)
      draft.options = args.options
      addCallFields(draft, args)
      const context = buildContext(caller.scope, args.options.context)
      if (context) draft.context = context
    } catch (thrown) {
      return refuse(args.call, draft, thrown, onDone)
    }
    const onCommit = keepTraits ?? ((passed) => visitor.is(person) && needs.remember(args.call, passed))
    sendDraft(args.call, draft, caller, { onCommit, onDone })
  }

  function replay(recorded: Recorded, caller: Caller, options: DispatchOptions): void {
    const { meta } = recorded
    const isMetaWhole = meta?.rid !== undefined && meta.ts !== undefined
    const blank = startDraft(recorded.type, isMetaWhole ? meta : Object.assign(needs.newMeta(), meta))
    let draft: Message
    let scope: Scope
    try {
      checkMayCall(caller)
      draft = draftOfRecorded(recorded, blank)
      keepPrivacyOf(caller.request, draft)
      const { userId, anonymousId, context } = draft
      scope = { userId, anonymousId, context: snapshot(context), cookies: recorded.cookies }
    } catch (thrown) {
      return refuse(recorded.type, blank, thrown, options.onDone)
    }
    // It is a request of its own, so all that runs for it acts as its visitor.
    frames.actFor({ request: scope, privacy: privacyOf(scope.context) }, () =>
      sendDraft(recorded.type, draft, { depth: caller.depth, request: scope, scope }, options),
    )
  }

  function resend({ payload, identifies, storedUserId }: UnsentEvent, only: PluginEntry[]): void {
    const { userId = null, anonymousId } = payload
    const call = payload.type as Call
    const user = visitor.withFreshIds()
    const isSameBrowser = user.anonymousId === anonymousId
    const isStillDue = user.userId === userId || user.userId === storedUserId
    // The earlier page went before it could store the user.
    const onCommit = identifies && isSameBrowser && isStillDue ? needs.identify(user, userId) : undefined
    const scope = isSameBrowser && user.userId === userId ? undefined : { userId, anonymousId }
    sendDraft(
      call,
      withType(payload, `${call}Start`),
      { depth: 0, request: undefined, scope },
      { only, onCommit },
    )
  }

  /** `payload` is still a draft: it holds the app's own objects. */
  function sendDraft(call: Call, payload: Message, caller: Caller, options: DispatchOptions): void {
    let asCalled: Message | undefined
    try {
      if (caller.scope !== caller.request) keepPrivacyOf(caller.request, payload)
      payload.userId ??= userIdAmongProperties(payload)
      asCalled = unsent && withType(payload, call)
      // Copied: from here on, nothing that the app does to its objects reaches the event.
      snapshotInPlace(payload)
    } catch (thrown) {
      return refuse(call, payload, thrown, options.onDone)
    }
    let events: QueuedEvent[] = []
    // One literal, so that every call's options have the same shape for V8.
    events = send(payload.type, payload, {
      depth: caller.depth + 1,
      scope: caller.scope,
      origin: { request: caller.request, privacy: privacyOf(payload.context) },
      only: options.only,
      isPatient: options.isPatient,
      onCommit: options.onCommit,
      onWaitOver: unsent && ((target, outcome) => unsent.update(events, target, outcome)),
      onDone: options.onDone,
    })
    // Steps have changed `payload` by now. The app has not run since the call, so its objects are as they were.
    if (asCalled && events.some(({ isWaiting }) => isWaiting)) unsent!.watch(events, snapshot(asCalled))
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
  function userIdAmongProperties({ properties, meta }: Message): string | null {
    try {
      return toId(properties?.userId, 'properties.userId')
    } catch (thrown) {
      emitter.report('core', thrown, { rid: meta!.rid })
      return null
    }
  }

  /** Reports a call that cannot be sent, and answers it with a payload that has none of the app's data. */
  function refuse(call: Call, { userId, anonymousId, meta }: Message, thrown: unknown, done?: Done): void {
    const payload = { ...startDraft(call, meta!), userId, anonymousId }
    const { reason } = emitter.report('core', thrown, { rid: meta!.rid })
    const destinations: Record<string, Outcome> = {}
    for (const { path } of routes.of(payload.type).targets)
      destinations[path] = { status: 'dropped', by: 'core', reason }
    done?.({ payload, destinations })
  }

  return { call, replay, resend }
}

/** A call about someone else keeps the privacy signals of the request that it is made in, unless it has its own. */
function keepPrivacyOf(request: Scope | undefined, draft: Message): void {
  const context = withPrivacy(draft.context, privacyOf(request?.context))
  if (context) draft.context = context
}
