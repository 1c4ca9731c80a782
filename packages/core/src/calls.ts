// Turns the arguments of the six calls into payloads.
import { inBrowser, pageContext, pageProperties } from './browser'
import { report, safely } from './bus'
import { CALLS } from './constants'
import { checkNesting } from './hooks'
import { currentUser, saveUser, toId } from './identity'
import { planOf } from './routes'
import { send } from './send'
import { isFunction, isObject, snapshot } from './snapshot'
import type { Engine, Message, Order } from './types/engine'
import type { Call, CallOptions, Data, Outcome, Scope } from './types/payload'

const MAX_HISTORY = 100

/** Each call's first event, and the names of its first two arguments in the payload. */
const FIELDS = {
  track: ['trackStart', 'event', 'properties'],
  page: ['pageStart', '', 'properties'],
  identify: ['identifyStart', '', 'traits'],
  screen: ['screenStart', 'name', 'properties'],
  group: ['groupStart', 'groupId', 'traits'],
  alias: ['aliasStart', 'userId', 'previousId'],
} as const

type Done = NonNullable<Order['done']>

/** A promise for what `start` ends with, which also goes to the callback among `args`, if there is one. */
export const answer = (engine: Engine, args: unknown[], start: (done: Done) => void): Promise<unknown> =>
  new Promise((resolve) => {
    const callback = args.find(isFunction)
    if (!callback) return start(resolve)
    start((result) => {
      // In a microtask, so that a call made by the callback does not count as nested.
      queueMicrotask(() => safely(engine, 'callback', () => callback(result)))
      resolve(result)
    })
  })

function make(engine: Engine, call: Call, args: unknown[], who: Scope, depth: number, done: Done): void {
  const { state } = engine
  const [first, second, third] = call === 'page' ? [null, ...args] : args
  // `track({ event, … })` and `identify({ userId, … })` have their data first.
  const given = isObject(first) ? first : second
  const data = isObject(given) ? given : {}
  const id = toId(isObject(first) ? (call === 'track' ? first.event : first.userId) : first)
  if (call === 'track' && !id) throw new Error('EventMissing: track needs an event name')

  const isVisitor = who === state.user
  const old = call === 'identify' && { userId: who.userId, traits: who.traits }
  if (old) who.userId = id ?? who.userId
  if (!who.anonymousId && (isVisitor || !who.userId)) {
    who.anonymousId = engine.uuid()
    if (isVisitor) saveUser(engine)
  }
  const userId = toId(who.userId)
  const anonymousId = toId(who.anonymousId)
  const meta = { rid: engine.uuid(), ts: Date.now() }
  const [type, idField, dataField] = FIELDS[call]
  let payload: Message = { type, userId, anonymousId, meta, options: {} }
  try {
    if (engine.closed) throw new Error('The instance is closed')
    checkNesting(engine, depth)
    if (idField && !id) throw new Error(`${call} needs a ${idField}`)
    const options: CallOptions = isObject(third) ? third : {}
    const draft: Message = { type, userId, anonymousId, meta, options }
    const browser = inBrowser()
    if (idField) draft[idField] = id!
    ;(draft as Data)[dataField] =
      call === 'alias'
        ? (toId(second) ?? userId ?? anonymousId)
        : call === 'page' && browser
          ? { ...pageProperties(), ...snapshot(data) }
          : data
    const traits = !isVisitor && who.traits
    if (browser || traits || who.context || options.context) {
      draft.context = {
        ...(browser && { page: pageContext() }),
        ...(traits && { traits }),
        ...who.context,
        ...options.context,
      }
    }
    payload = snapshot(draft)
    payload.userId ??= toId(payload.properties?.userId)
  } catch (thrown) {
    const { reason } = report(engine, 'core', thrown, { rid: meta.rid })
    const destinations: Record<string, Outcome> = {}
    for (const { path } of planOf(engine, type).targets)
      destinations[path] = { status: 'dropped', by: 'core', reason }
    return done({ payload, destinations })
  }

  const commit = (passed: Message): void => {
    const { traits, options } = passed
    // Traits are kept as the Start hooks left them, so that what they removed is not stored either.
    if (old) who.traits = { ...who.traits, ...snapshot(traits) }
    // A reset in the meantime has replaced the user.
    if (who !== state.user) return
    if (old) {
      if (old.userId && old.userId !== userId)
        send(engine, 'userIdChanged', snapshot({ old, new: { userId, traits }, options }))
      saveUser(engine)
    }
    // Trimmed by halves, since moving the list up for each event shows in a profile.
    const log = state[call as 'track' | 'page']
    if (log?.history.push((log.last = passed)) > MAX_HISTORY) log.history.splice(0, MAX_HISTORY / 2)
  }
  send(engine, type, payload, { commit, done, scope: isVisitor ? undefined : who }, depth + 1)
}

/** Adds the six calls to `target`: for a scope or the current user, and at least `depth` hooks deep. */
export function addCalls(
  target: Data,
  engine: Engine,
  boot: () => void,
  scope: Scope | undefined,
  depth: number,
): Data {
  for (const call of CALLS) {
    target[call] = (...args: unknown[]) =>
      answer(engine, args, (done) => {
        boot()
        make(engine, call, args, scope ?? currentUser(engine), Math.max(engine.depth, depth), done)
      })
  }
  return target
}
