import type { DestinationArgs, Payload, Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption, requestWithin } from '@x/core/kit'

/** The options of `myPlugin()`. */
export interface MyPluginOptions<Name extends string = string> {
  /** Where events are posted. */
  url: string
  /** Default: the global `fetch`. */
  fetch?: typeof fetch
  /** Default `my-plugin`. Set it to use the plugin twice. */
  name?: Name
}

/** Under the instance's default `hookTimeout`, so that a slow request is cancelled and not left running. */
const REQUEST_TIMEOUT = 4000

/** An event in the vendor's shape. */
const toMessage = (payload: Payload): object => ({
  id: payload.meta.rid,
  time: new Date(payload.meta.ts).toISOString(),
  type: payload.type,
  name: payload.event ?? payload.name,
  userId: payload.userId,
  anonymousId: payload.anonymousId,
  groupId: payload.groupId,
  previousId: payload.previousId,
  data: payload.properties ?? payload.traits,
  context: payload.context,
})

const toJson = (message: object): string =>
  JSON.stringify(message, (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value))

/** Posts each event to the vendor. */
export function myPlugin<const Name extends string = 'my-plugin'>(
  options: MyPluginOptions<Name>,
): Plugin & { name: NoInfer<Name> } {
  const name = options?.name ?? ('my-plugin' as Name)
  checkKeys(name, options, ['url', 'fetch', 'name'])
  checkOption(name, 'url', options?.url && typeof options.url === 'string', 'the address to post events to')

  // What this throws fails the event for this destination only, and shows in the call's receipt.
  const send = async ({ payload, instance }: DestinationArgs): Promise<void> => {
    const post = (signal: AbortSignal): Promise<Response> =>
      (options.fetch ?? fetch)(options.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: toJson(toMessage(payload)),
        signal,
      })
    const response = await requestWithin(post, REQUEST_TIMEOUT)
    if (!response.ok) throw new Error(`${name}: the vendor answered ${response.status}.`)
    instance.dispatch({ type: 'delivered', destination: name, rids: [payload.meta.rid] })
  }

  return { name, config: { url: options.url }, ...callHooks('', send) }
}
