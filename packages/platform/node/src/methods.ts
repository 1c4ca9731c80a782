import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Context, Scope } from '@x/core'
import { toId } from '@x/core/kit'
import { requestScope, type RequestLike } from './request-scope'
import type { Requests, Visit, WaitUntil } from './requests'

/** What `analytics.plugins.node` has. */
export type Methods = {
  /** Wraps a `node:http` request listener. */
  listener<In extends IncomingMessage, Out extends ServerResponse, Result>(
    listener: (request: In, response: Out) => Result,
  ): (request: In, response: Out) => Result
  /** Returns middleware for Express and Connect. */
  middleware(): (request: IncomingMessage, response: ServerResponse, next: () => void) => void
  /** Wraps a fetch-style handler. If one of its later arguments has `waitUntil`, that is used for a flush. */
  handler<In extends RequestLike = Request, Rest extends unknown[] = [], Result = Response>(
    handler: (request: In, ...rest: Rest) => Result,
  ): (request: In, ...rest: Rest) => Result
  /** Runs `work` as part of `request`, for frameworks that fit none of the wrappers. */
  run<Result>(request: RequestLike, work: () => Result): Result
  /** Changes the current request's scope without sending an event. `traits` and `context` are merged. */
  assign(scope: Scope): void
}

interface Settings {
  name: string
  ip: boolean | string
  waitUntil: WaitUntil | undefined
}

/** Cloudflare and Netlify pass an object with `waitUntil` after the request. */
function waitUntilAmong(args: unknown[]): WaitUntil | undefined {
  const owner = (args as ({ waitUntil?: WaitUntil } | undefined)[]).findLast(
    (argument) => typeof argument?.waitUntil === 'function',
  )
  return owner?.waitUntil!.bind(owner)
}

const SIGNALS = ['doNotTrack', 'globalPrivacyControl', 'consent'] as const

/** A privacy signal that `given` leaves blank stays as the request sent it. */
function mergeContext(own: Context | undefined, given: Context): Context {
  const merged = { ...own, ...given }
  for (const key of SIGNALS) if (own?.[key] !== undefined) merged[key] ??= own[key] as never
  return merged
}

export function createMethods(requests: Requests, { name, ip, waitUntil }: Settings): Methods {
  function expectFunction(method: string, value: unknown): void {
    if (typeof value !== 'function') throw new TypeError(`${name}: ${method}() expects a function to run`)
  }

  function begin(request: RequestLike, wait: WaitUntil | undefined): Visit {
    if (!request?.headers) {
      throw new TypeError(`${name}: expected a request with headers. Pass a Request or an IncomingMessage`)
    }
    return { request, scope: requestScope(request, { ip }), waitUntil: wait }
  }

  /** Streams emit from their socket's context, so a body parser's callback would lose the request. */
  function bindEvents(emitter: EventEmitter, visit: Visit): void {
    const emit = emitter.emit.bind(emitter)
    emitter.emit = (...args) => requests.within(visit, () => emit(...args))
  }

  function serve<Result>(request: IncomingMessage, response: ServerResponse, work: () => Result): Result {
    if (requests.current?.request === request) return work()
    const visit = begin(request, waitUntil)
    bindEvents(request, visit)
    bindEvents(response, visit)
    if (waitUntil) requests.flushAfter(visit, new Promise((resolve) => response.once('close', resolve)))
    return requests.within(visit, work)
  }

  function run<Result>(request: RequestLike, work: () => Result, wait: WaitUntil | undefined): Result {
    if (request && requests.current?.request === request) return work()
    const visit = begin(request, wait)
    let result: Result | undefined
    try {
      return (result = requests.within(visit, work))
    } finally {
      requests.flushAfter(visit, result)
    }
  }

  return {
    listener(listener) {
      expectFunction('listener', listener)
      return (request, response) => serve(request, response, () => listener(request, response))
    },
    middleware(...args: unknown[]) {
      // Methods get the instance as a last argument, so more than one means that a framework is calling.
      if (args.length > 1) throw new TypeError(`${name}: call it first, as in app.use(middleware())`)
      return (request, response, next) => serve(request, response, next)
    },
    handler(handler) {
      expectFunction('handler', handler)
      return (request, ...rest) =>
        run(request, () => handler(request, ...rest), waitUntil ?? waitUntilAmong(rest))
    },
    run(request, work) {
      expectFunction('run', work)
      return run(request, work, waitUntil)
    },
    assign({ traits, context, ...ids }) {
      const scope = requests.current?.scope
      if (!scope) {
        throw new Error(
          `${name}: assign() was called outside a request. Wrap it in listener(), middleware(), handler() or run()`,
        )
      }
      const userId = ids.userId === undefined ? scope.userId : toId(ids.userId, 'userId')
      const anonymousId =
        ids.anonymousId === undefined ? scope.anonymousId : toId(ids.anonymousId, 'anonymousId')
      // The traits and the session of one user must not describe the next.
      if (scope.userId && userId !== scope.userId) {
        delete scope.traits
        delete scope.context?.session
        delete scope.context?.traits
      }
      Object.assign(scope, { userId, anonymousId })
      if (traits) scope.traits = { ...scope.traits, ...traits }
      if (context) scope.context = mergeContext(scope.context, context)
    },
  }
}
