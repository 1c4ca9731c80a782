import type { Data, DestinationArgs } from '@x/core'
import { report, toId } from '@x/core/kit'
import { createDestination, type Destination } from '@x/delivery'
import { toItem, type Client } from './item'
import { checkOptions, collectUrl, OPTION_KEYS, type GoogleAnalyticsServerOptions } from './options'
import { readReply } from './reply'
import { readWebSession } from './web-session'

/** A body must be under 130 kB. The rest is room for the sender: two ids, 25 user properties and a device. */
const MAX_BYTES = 118_000

/** GA would record an older event under the wrong time. */
const MAX_AGE = 72 * 3_600_000

function clientOf(
  { payload, instance }: DestinationArgs,
  { clientId: choose, joinWebSession = true, measurementId }: GoogleAnalyticsServerOptions,
): Client | undefined {
  const cookies = joinWebSession && instance.currentScope()?.cookies
  const web = cookies ? readWebSession(cookies, measurementId, payload.meta.ts) : {}
  const chosen = toId(choose?.(payload) || null, 'clientId')
  const clientId = chosen || web.clientId || payload.anonymousId || payload.userId
  if (!clientId) return undefined
  // A session belongs to one client.
  return { clientId, sessionId: clientId === web.clientId ? web.sessionId : undefined }
}

/**
 * Asks for the strict check, since the default one passes wrong types and values over the limits. That check also
 * faults a client id that is not two numbers, though GA records any. So such an id gives way to one that passes.
 */
function forValidation(key: string): string {
  const sender = JSON.parse(key) as Data
  const clientId = /^\d+\.\d+$/.test(sender.client_id as string) ? sender.client_id : '1.1'
  return JSON.stringify({ ...sender, client_id: clientId, validation_behavior: 'ENFORCE_RECOMMENDATIONS' })
}

/** Sends events to Google Analytics 4 through the Measurement Protocol, batched by user. */
export function googleAnalytics<const Name extends string = 'google-analytics'>(
  options: GoogleAnalyticsServerOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? ('google-analytics' as Name)
  checkOptions(name, options ?? {})
  const { measurementId, apiSecret, validate, maxValueLength = 100 } = options
  const url = collectUrl(options)

  return createDestination(
    {
      name,
      url,
      account: measurementId,
      secrets: [apiSecret],
      optionKeys: OPTION_KEYS,
      limits: { batchSize: 25, batchBytes: MAX_BYTES, itemBytes: MAX_BYTES },
      defaults: { maxAge: MAX_AGE },
      map(args) {
        const { call, payload, instance, abort } = args
        if (call === 'group' || call === 'alias') return abort(`GA4 has no ${call} call`)
        const client = clientOf(args, options)
        if (!client) return abort('GA4 needs a client id: give the call an anonymous id or a user id')
        const onProblem = (problem: string): void =>
          report(instance, name, problem, { rid: payload.meta.rid })
        return [toItem(args, client, maxValueLength, onProblem)]
      },
      userOf(_data, key) {
        const sender = JSON.parse(key) as { user_id?: string; client_id: string }
        return [sender.user_id, sender.client_id]
      },
      request: ({ key, json }) => ({
        url: `${url}?measurement_id=${measurementId}&api_secret=${encodeURIComponent(apiSecret)}`,
        // The key is a JSON object; the events go in as its last field without being parsed again.
        body: `${(validate ? forValidation(key) : key).slice(0, -1)},"events":${json}}`,
      }),
      read: (reply) => readReply(reply, options),
    },
    options,
  )
}
