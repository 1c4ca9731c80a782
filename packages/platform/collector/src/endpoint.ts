// Answers one request. `#collect` shows an event's way from the wire to the acknowledgement.
import type { AnalyticsInstance, Call } from '@x/core'
import { isObject, report } from '@x/core/kit'
import { readRequest, type Rejection } from './events/request'
import { Body, type Budget } from './http/body'
import { createClients, type Clients } from './http/client'
import { anonymousIdCookie, idToSet } from './http/cookies'
import { addCorsHeaders, preflightReply } from './http/cors'
import { jsonReply, notAllowed, Refusal, replyTo, type Incoming, type Reply } from './http/exchange'
import { RateLimit } from './http/rate'
import type { Route } from './http/routes'
import { rudderSettings, segmentSettings } from './http/settings'
import { noKey, Sources } from './http/sources'
import { visitorOf } from './http/visitor'
import { RETRY_SOON } from './intake/destinations'
import type { Fate } from './intake/intake'
import { Receiver } from './intake/receiver'
import type { Ledger } from './ledger'
import { readLimits, type CollectorOptions, type CollectorSource, type Limits } from './options'

/** A request, and what has been learnt of it so far. */
interface Exchange {
  incoming: Incoming
  source: CollectorSource | undefined
}

/** The instance that takes the events. */
interface Connection {
  instance: AnalyticsInstance
  receiver: Receiver
}

/** Towards the rate, a body counts as at least one event for each so many bytes, whatever is in it. */
const BYTES_PER_EVENT = 4096
/** A reply names no more, so that it stays small. */
const MAX_REJECTIONS_SHOWN = 100

function acknowledge(rejected: Rejection[]): Reply {
  if (!rejected.length) return jsonReply(200, '{"success":true}')
  return jsonReply(200, JSON.stringify({ success: true, rejected: rejected.slice(0, MAX_REJECTIONS_SHOWN) }))
}

function checkAllTaken(fates: Fate[]): void {
  if (fates.includes('deferred')) throw new Refusal(503, 'A destination has not taken the events', RETRY_SOON)
  // After repeated 500s our own destinations move a batch behind newer events, so that it blocks no others.
  if (fates.includes('stuck')) throw new Refusal(500, 'An event makes a plugin fail each time', RETRY_SOON)
}

export class Endpoint {
  readonly #name: string
  readonly #options: CollectorOptions
  readonly #ledger: Ledger
  readonly #limits: Limits
  readonly #sources: Sources
  readonly #clients: Clients
  readonly #rate: RateLimit
  readonly #budget: Budget = { used: 0 }
  #connection: Connection | undefined

  constructor(name: string, options: CollectorOptions, ledger: Ledger) {
    this.#name = name
    this.#options = options
    this.#ledger = ledger
    this.#limits = readLimits(name, options.limits)
    this.#sources = new Sources(options.sources)
    this.#clients = createClients(name, options.proxy)
    this.#rate = new RateLimit(this.#limits.eventsPerSecond)
  }

  connect(instance: AnalyticsInstance): void {
    this.#connection = { instance, receiver: new Receiver(instance, this.#limits) }
  }

  disconnect(): void {
    this.#connection = undefined
  }

  /** Never rejects. */
  async answer(incoming: Incoming, route: Route | undefined): Promise<Reply> {
    const exchange: Exchange = { incoming, source: undefined }
    let reply: Reply
    try {
      const isCollecting = route?.kind === 'events' && incoming.method === 'POST'
      reply = isCollecting ? await this.#collect(exchange, route.call) : this.#answerOther(exchange, route)
    } catch (thrown) {
      reply = replyTo(thrown instanceof Refusal ? thrown : this.#reportFailure(thrown))
    }
    const origin = incoming.header('origin')
    if (origin) addCorsHeaders(reply.headers, origin, this.#sources.access(origin, exchange.source))
    this.#ledger.countReply(reply.status)
    return reply
  }

  async #collect(exchange: Exchange, call: Call | undefined): Promise<Reply> {
    const { incoming } = exchange
    const receivedAt = Date.now()
    const address = this.#clients.addressOf(incoming)
    // All that can be refused without the body is refused first.
    exchange.source = this.#sources.namedInHead(incoming)
    this.#sources.checkOrigin(incoming, exchange.source)
    if (!exchange.source?.trusted) this.#rate.check(address)
    this.#connected().receiver.checkRoom()

    const body = new Body(this.#limits, this.#budget)
    let paid = 0
    try {
      const json = await body.read(incoming)
      if (!isObject(json)) throw new Refusal(400, 'The body must be a JSON object')
      const source = (exchange.source ??= this.#sources.named(json.writeKey))
      this.#sources.checkOrigin(incoming, source)
      const visitor = visitorOf(incoming, address)
      const { events, rejected } = readRequest(json, { source, call, receivedAt, visitor }, this.#limits)
      // Asked again, since other requests from the address may have been read meanwhile.
      if (!source.trusted) paid = this.#rate.take(address, events.length + rejected.length)

      const { instance, receiver } = this.#connected()
      if (rejected.length) this.#ledger.reportRejected(instance, rejected)
      if (call && rejected[0]) throw new Refusal(400, `The event was rejected: ${rejected[0].reason}`)
      const fates = await receiver.receive(source, events)
      this.#ledger.countFates(fates)
      checkAllTaken(fates)

      const reply = acknowledge(rejected)
      // Only an event that some destination has taken sets the cookie, so consent decides on that too.
      if (this.#options.cookie && fates.at(-1) === 'accepted')
        this.#addCookie(reply, incoming, idToSet(events.at(-1)!, visitor))
      return reply
    } finally {
      body.release()
      const owed = Math.ceil(body.size / BYTES_PER_EVENT) - paid
      if (owed > 0 && !exchange.source?.trusted) this.#rate.charge(address, owed)
    }
  }

  #answerOther(exchange: Exchange, route: Route | undefined): Reply {
    const { incoming } = exchange
    if (!route) throw new Refusal(404, 'Nothing is at this path. Events go to /v1/batch, /v1/track and so on')
    this.#sources.checkOrigin(incoming, undefined)
    if (incoming.method === 'OPTIONS') return preflightReply(incoming)
    if (route.kind === 'events') return notAllowed('POST')
    if (incoming.method !== 'GET') return notAllowed('GET')
    const isSegment = route.kind === 'segmentSettings'
    const inHead = isSegment ? this.#sources.named(route.writeKey) : this.#sources.namedInHead(incoming)
    if (!inHead) throw noKey()
    exchange.source = inHead
    this.#sources.checkOrigin(incoming, inHead)
    if (!isSegment) return rudderSettings()
    const { isSecure, host } = this.#clients.siteOf(incoming)
    const { url = `${isSecure ? 'https' : 'http'}://${host}${route.prefix}` } = this.#options
    return segmentSettings(route.writeKey, url)
  }

  #addCookie(reply: Reply, incoming: Incoming, id: string | null): void {
    if (!id) return
    const { cookie } = this.#options
    const site = this.#clients.siteOf(incoming)
    reply.headers['set-cookie'] = anonymousIdCookie(id, site, isObject(cookie) ? cookie : {})
  }

  #connected(): Connection {
    const connection = this.#connection
    if (connection && connection.instance.getState().plugins[this.#name]?.enabled !== false) return connection
    throw new Refusal(503, 'The collector is not running', RETRY_SOON)
  }

  #reportFailure(thrown: unknown): Refusal {
    if (this.#connection) report(this.#connection.instance, this.#name, thrown)
    return new Refusal(500, 'The collector has failed')
  }
}
