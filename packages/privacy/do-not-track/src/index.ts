import { CALLS, type CallArgs, type GateArgs, type Plugin } from '@x/core'
import { callHooks, checkKeys, checkOption } from '@x/core/kit'

/** The options of `doNotTrack()`. */
export interface DoNotTrackOptions<Name extends string = string> {
  /** First-party destinations, and other plugins, that go on working for a visitor who has opted out. */
  except?: string | readonly string[]
  /** Whether the visitor has opted out, asked at each call. Default: what the browser says. */
  detect?: () => boolean
  /** Default `do-not-track`. */
  name?: Name
}

const REASON = 'the visitor opted out of tracking'

/** A visitor's consent choice is no id, and forgetting it would bring the banner back on each page. */
const CONSENT_KEY = '__consent'

function browserOptsOut(): boolean {
  const browser = globalThis.navigator as (Navigator & { globalPrivacyControl?: boolean }) | undefined
  return browser?.globalPrivacyControl || browser?.doNotTrack === '1'
}

/** Honours Do Not Track and Global Privacy Control: no vendor script, no event, no stored id. */
export function doNotTrack<const Name extends string = 'do-not-track'>(
  options: DoNotTrackOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'do-not-track' as Name, except = [], detect = browserOptsOut } = options
  const excepted = [except].flat()
  checkKeys(name, options, ['except', 'detect', 'name'], 'warn')
  checkOption(
    name,
    'except',
    excepted.every((name) => typeof name === 'string'),
    'a destination name or a list of them',
  )
  checkOption(name, 'detect', typeof detect === 'function', 'a function')

  // On a server, the request's headers come with the call. A step may add an opt-out, but cannot take one away.
  const optsOut = ({ instance, payload }: CallArgs | GateArgs): unknown =>
    [instance.privacy(), payload?.context].some((from) => from?.doNotTrack || from?.globalPrivacyControl) ||
    detect()

  function transform(args: CallArgs): unknown {
    const { destinations, abort } = args
    if (!optsOut(args)) return
    return abort(
      REASON,
      excepted.length ? destinations.filter((name) => !excepted.includes(name)) : undefined,
    )
  }

  return {
    name,
    ...callHooks('Start', transform),
    stage: 'before',
    // This also stops an event that was held from before the visitor opted out.
    gate(args) {
      const { target, plugins, instance, abort } = args
      if (!optsOut(args) || excepted.includes(target)) return
      const steps = CALLS.flatMap((call) => instance.route(call).steps)
      // As a step, it covers its pipeline's destinations. Any other plugin but a transform may load a script.
      const covered = plugins[target]?.destination
        ? steps.some((step) => step.plugin === name && step.destinations.includes(target))
        : !steps.some((step) => step.path === target)
      if (covered) return abort(REASON)
    },
    setItemStart({ payload, abort }) {
      if (payload.key !== CONSENT_KEY && detect()) return abort(REASON)
    },
  }
}
