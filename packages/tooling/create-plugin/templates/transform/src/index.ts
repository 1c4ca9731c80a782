import type { CallArgs, Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption } from '@x/core/kit'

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
  checkKeys(name, options, ['label', 'name'])
  checkOption(name, 'label', typeof options?.label === 'string', "a string, such as 'beta'")

  // A hook may change its payload in place, or return abort(reason) to drop the event.
  const hook = ({ payload }: CallArgs): void => {
    payload.context = { ...payload.context, label: options.label }
  }

  return { name, ...callHooks('Start', hook) }
}
