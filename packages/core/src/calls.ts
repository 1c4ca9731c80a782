// Turns the arguments of the six calls into payloads.
import { inBrowser, pageContext, pageProperties, uuid } from './browser'
import { report, toError } from './bus'
import { CALLS } from './constants'
import { commitIdentify, currentScope, saveUser, toId } from './identity'
import { send } from './send'
import { isObject, snapshot } from './snapshot'
import type { Engine } from './types/engine'
import type { AnalyticsInstance, Calls } from './types/instance'
import type { Call, CallOptions, Data, Payload, Receipt, Scope } from './types/payload'

const MAX_HISTORY = 100

const data = (value: unknown): Data => (isObject(value) ? value : {})

function required(call: Call, what: string, value: unknown): string {
  const id = toId(value)
  if (!id) throw new Error(`${call} needs ${what}`)
  return id
}

/** The fields that set one call's payload apart. */
function fieldsOf(call: Call, who: Scope, first: unknown, second: unknown): Partial<Payload> {
  switch (call) {
    case 'track':
      return isObject(first)
        ? { event: first.event as string, properties: first }
        : { event: first as string, properties: data(second) }
    case 'page':
      return { properties: inBrowser() ? { ...pageProperties(), ...snapshot(data(first)) } : data(first) }
    case 'identify':
      return { traits: data(isObject(first) ? first : second) }
    case 'screen':
      return { name: required(call, 'a name', first), properties: data(second) }
    case 'group':
      return { groupId: required(call, 'a group id', first), traits: data(second) }
    case 'alias':
      return {
        userId: required(call, 'a user id', first),
        previousId: toId(second) ?? who.userId ?? who.anonymousId,
      }
  }
}

/** Resolves a promise and calls the callback among a call's arguments, if there is one. */
export const answer =
  <Result>(engine: Engine, args: unknown[], resolve: (result: Result) => void) =>
  (result: Result): void => {
    resolve(result)
    try {
      ;(args.find((arg) => typeof arg === 'function') as ((result: Result) => void) | undefined)?.(result)
    } catch (thrown) {
      report(engine, { plugin: 'callback', error: toError(thrown) })
    }
  }

/** Returns the maker of the six calls, for the instance itself or for a scope. */
export function createCalls(engine: Engine, boot: () => void): (scope?: Scope) => Calls {
  // Hooks get an instance that knows its depth, so a call is known to come from a hook even after an await.
  const nested: AnalyticsInstance[] = []
  const instanceAt = (depth: number): AnalyticsInstance =>
    (nested[depth] ??= {
      ...engine.instance,
      ...calls(undefined, depth),
      scope: (scope) => calls({ ...scope }, depth),
    })

  function make(call: Call, args: unknown[], bound: Scope | undefined, least: number): Promise<Receipt> {
    const [first, second] = args
    return new Promise((resolve) => {
      const event = isObject(first) && call === 'track' ? first.event : first
      if (call === 'track' && (!event || typeof event !== 'string')) {
        throw new TypeError('EventMissing: track needs an event name')
      }
      boot()
      const scope = bound ?? currentScope(engine)
      const who: Scope = scope ?? engine.user
      const old = call === 'identify' ? { ...who } : who
      if (!who.anonymousId && !scope?.userId) {
        who.anonymousId = uuid()
        if (!scope) saveUser(engine)
      }
      const depth = Math.max(engine.depth, least)
      const type = `${call}Start`
      const anonymousId = who.anonymousId ?? null
      const meta = { rid: uuid(), ts: Date.now() }

      const build = (): Payload => {
        const fields = fieldsOf(call, who, first, second)
        const options: CallOptions = data(args[call === 'page' ? 1 : 2])
        if (call === 'identify') who.userId = toId(first) ?? toId(fields.traits!.userId) ?? who.userId
        const userId = who.userId ?? toId(fields.properties?.userId)
        const payload: Payload = { type, options, userId, anonymousId, meta, ...fields }
        if (inBrowser() || options.context || scope?.context || scope?.traits) {
          payload.context = {
            ...(inBrowser() && { page: pageContext() }),
            ...(scope?.traits && { traits: scope.traits }),
            ...scope?.context,
            ...options.context,
          }
        }
        return payload
      }
      const commit = (payload: Payload): void => {
        if (call === 'identify') commitIdentify(engine, who, old, payload)
        if (scope) return
        const history = (engine.history[call] ??= [])
        if (history.push(payload) > MAX_HISTORY) history.shift()
      }
      const envelope = { type, options: {}, userId: who.userId ?? null, anonymousId, meta }
      send(
        engine,
        { call, depth, instance: instanceAt(depth + 1), envelope, build, commit },
        answer(engine, args, resolve),
      )
    })
  }

  const calls = (scope?: Scope, depth: number = 0): Calls => {
    const bound: Data = {}
    for (const call of CALLS) bound[call] = (...args: unknown[]) => make(call, args, scope, depth)
    return bound as unknown as Calls
  }
  return calls
}
