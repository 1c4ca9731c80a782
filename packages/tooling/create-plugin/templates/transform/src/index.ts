import { CALLS, type CallArgs, type Plugin } from '@x/core'

/** The options of `myPlugin()`. */
export interface MyPluginOptions<Name extends string = string> {
  /** Added to each event as `context.label`. */
  label: string
  /** Default `my-plugin`. Set it to use the plugin twice. */
  name?: Name
}

/** Adds a label to each event: for every destination, or for those of the pipeline that it is in. */
export function myPlugin<const Name extends string = 'my-plugin'>(
  options: MyPluginOptions<Name>,
): Plugin & { name: NoInfer<Name> } {
  const name = options?.name ?? ('my-plugin' as Name)
  if (typeof options?.label !== 'string') {
    throw new TypeError(`${name}: label must be a string, such as 'beta'.`)
  }

  // A hook may change its payload in place, or return abort(reason) to drop the event.
  const hook = ({ payload }: CallArgs): void => {
    payload.context = { ...payload.context, label: options.label }
  }

  return { name, ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, hook])) }
}
