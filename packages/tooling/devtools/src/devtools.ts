import type { Plugin } from '@x/core'
import { checkKeys, checkOption } from '@x/core/kit'
import { mount } from './ui/mount'

/** The options of `devtools()`. */
export interface DevtoolsOptions<Name extends string = string> {
  /** Default `devtools`. */
  name?: Name
  /** An element, or its selector, for the inspector to fill. Without it, a button in the corner opens it. */
  container?: Element | string
  /** How many events are kept; older ones are forgotten. Default 100. */
  maxEvents?: number
}

/** An in-page inspector of routes and events. It is not on any route, and does nothing without a document. */
export function devtools<const Name extends string = 'devtools'>(
  options: DevtoolsOptions<Name> = {},
): Plugin & { name: NoInfer<Name> } {
  const { name = 'devtools' as Name, container, maxEvents = 100 } = options
  checkKeys(name, options, ['container', 'maxEvents', 'name'], 'warn')
  checkOption(
    name,
    'maxEvents',
    Number.isInteger(maxEvents) && maxEvents > 0,
    'a whole number above 0, such as 100',
  )
  const isPlace = container === undefined || typeof container === 'string' || container?.nodeType === 1
  checkOption(name, 'container', isPlace, 'an element or a selector. Leave it out to get a floating panel')

  let unmount: (() => void) | undefined
  return {
    name,
    // Not `initialize`: a gate may hold that back, and the inspector is there to show what gates do.
    bootstrap({ instance }) {
      if (typeof document !== 'undefined') unmount = mount(instance, { name, container, maxEvents })
    },
    teardown: () => unmount?.(),
  }
}
