// Reads the events of one request. A fault of the whole request is thrown; a bad event is set aside.
import type { Call, Data } from '@x/core'
import { isObject } from '@x/core/kit'
import { Refusal } from '../http/exchange'
import type { CollectorSource, Limits } from '../options'
import type { Visitor } from './context'
import { messageIdOf, readEvent, type Collected, type Envelope } from './event'
import { BadEvent, readObject } from './fields'
import { checkSize, jsonBytes } from './size'
import { readTime } from './time'

/** An event that cannot be used. */
export interface Rejection {
  /** Its place in the batch. */
  index: number
  messageId: string | undefined
  reason: string
}

export interface Arrival {
  source: CollectorSource
  visitor: Visitor
  /** Missing for a batch. */
  call: Call | undefined
  receivedAt: number
}

export interface Contents {
  events: Collected[]
  rejected: Rejection[]
}

/** Each event gets a copy of the envelope's fields. They may add this many times `requestBytes`, and no more. */
const MAX_GROWTH = 4

function readEnvelope(body: Data, arrival: Arrival, limits: Limits): [Envelope, sharedBytes: number] {
  const { source, visitor, call, receivedAt } = arrival
  const envelope: Envelope = {
    source,
    visitor,
    call,
    receivedAt,
    sentAt: undefined,
    context: undefined,
    integrations: undefined,
  }
  if (call) return [envelope, 0]
  try {
    envelope.sentAt = readTime(body.sentAt, 'sentAt')
    if (source.trusted) envelope.receivedAt = readTime(body.receivedAt, 'receivedAt') ?? receivedAt
    const context = (envelope.context = readObject(body.context, 'context'))
    const integrations = (envelope.integrations = readObject(body.integrations, 'integrations'))
    if (!context && !integrations) return [envelope, 0]
    checkSize({ context, integrations }, limits, 0)
    return [envelope, jsonBytes({ context, integrations })]
  } catch (thrown) {
    throw thrown instanceof BadEvent ? new Refusal(400, `The envelope is refused: ${thrown.reason}`) : thrown
  }
}

function readBatch({ batch }: Data, { batchSize }: Limits): unknown[] {
  if (!Array.isArray(batch)) throw new Refusal(400, '"batch" must be a list of events')
  if (batch.length > batchSize) throw new Refusal(413, `The batch has over ${batchSize} events`)
  return batch
}

function usableId(event: unknown): string | undefined {
  try {
    return (isObject(event) && messageIdOf(event)) || undefined
  } catch {
    return undefined
  }
}

export function readRequest(body: Data, arrival: Arrival, limits: Limits): Contents {
  const given = arrival.call ? [body] : readBatch(body, limits)
  const [envelope, sharedBytes] = readEnvelope(body, arrival, limits)
  const { consent } = arrival.visitor.context
  if (
    (sharedBytes + (isObject(consent) ? jsonBytes(consent) : 0)) * given.length >
    MAX_GROWTH * limits.requestBytes
  )
    throw new Refusal(413, 'The context that the events share is too large for so many')

  const contents: Contents = { events: [], rejected: [] }
  for (let index = 0; index < given.length; index++) {
    const event = given[index]
    try {
      if (!isObject(event)) throw new BadEvent('it is not an object')
      checkSize(event, limits, sharedBytes)
      contents.events.push(readEvent(event, envelope))
    } catch (thrown) {
      if (!(thrown instanceof BadEvent)) throw thrown
      contents.rejected.push({ index, messageId: usableId(event), reason: thrown.reason })
    }
  }
  return contents
}
