import { CALLS, type CallArgs, type Payload, type Plugin } from '@x/core'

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
export function doNotTrack<const Name extends string = 'do-not-track'>({
  name = 'do-not-track' as Name,
  except = [],
  detect = browserOptsOut,
}: DoNotTrackOptions<Name> = {}): Plugin & { name: NoInfer<Name> } {
  const excepted = [except].flat()
  if (!excepted.every((name) => typeof name === 'string')) {
    throw new TypeError(`${name}: "except" must be a destination name or a list of them`)
  }
  if (typeof detect !== 'function') throw new TypeError(`${name}: "detect" must be a function`)

  // On a server, the request's headers come as context.
  const optsOut = (payload?: Payload): unknown =>
    payload?.context?.doNotTrack || payload?.context?.globalPrivacyControl || detect()

  function transform({ payload, destinations, abort }: CallArgs): unknown {
    if (!optsOut(payload)) return
    return abort(
      REASON,
      excepted.length ? destinations.filter((name) => !excepted.includes(name)) : undefined,
    )
  }

  return {
    name,
    ...Object.fromEntries(CALLS.map((call) => [`${call}Start`, transform])),
    stage: 'before',
    // This also stops an event that was held from before the visitor opted out.
    gate({ target, payload, plugins, instance, abort }) {
      if (!optsOut(payload) || excepted.includes(target)) return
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
