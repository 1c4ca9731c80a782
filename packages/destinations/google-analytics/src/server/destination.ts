import { createDestination, type Destination } from '@x/delivery'
import { toItem } from './item'
import { checkOptions, collectUrl, type GoogleAnalyticsServerOptions } from './options'
import { readReply } from './reply'

/** A body must be under 130 kB. The rest is room for the largest sender: two ids and 25 user properties. */
const MAX_BYTES = 118_000

/** GA would record an older event under the wrong time. */
const MAX_AGE = 72 * 3_600_000

/** Sends events to Google Analytics 4 through the Measurement Protocol, batched by user. */
export function googleAnalytics<const Name extends string = 'google-analytics'>(
  options: GoogleAnalyticsServerOptions<Name>,
): Destination<NoInfer<Name>> {
  const name = options?.name ?? ('google-analytics' as Name)
  checkOptions(name, options ?? {})
  const { measurementId, apiSecret, clientId, retryServerErrors, maxValueLength = 100 } = options
  const url = collectUrl(options)

  return createDestination(
    {
      name,
      url,
      account: measurementId,
      secrets: [apiSecret],
      limits: { batchSize: 25, batchBytes: MAX_BYTES, itemBytes: MAX_BYTES },
      defaults: { maxAge: MAX_AGE },
      map(args) {
        const { call, payload, instance, abort } = args
        if (call === 'group' || call === 'alias') return abort(`GA4 has no ${call} call`)
        const id = clientId?.(payload) || payload.anonymousId || payload.userId
        if (!id) return abort('GA4 needs a client id: give the call an anonymous id or a user id')
        const report = (problem: string): void => {
          const error = new Error(`${name}: ${problem}`)
          instance.dispatch({ type: 'error', plugin: name, error, rid: payload.meta.rid })
        }
        return [toItem(args, String(id), maxValueLength, report)]
      },
      request: ({ key, json }) => ({
        url: `${url}?measurement_id=${measurementId}&api_secret=${encodeURIComponent(apiSecret)}`,
        // The key is a JSON object; the events go in as its last field without being parsed again.
        body: `${key.slice(0, -1)},"events":${json}}`,
      }),
      read: (reply) => readReply(reply, retryServerErrors),
    },
    options,
  )
}
