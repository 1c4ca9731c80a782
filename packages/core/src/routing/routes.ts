// Keeps each route until the plugins change.
import type { Registry } from '../plugins/registry'
import type { Route } from '../types/instance'
import type { Call } from '../types/payload'
import { compileRoute, type CompiledRoute } from './compile'

/** Dispatched names are the app's to choose, so the cache needs a bound. */
const MAX_ROUTES = 1000

export class Routes {
  readonly #compiled = new Map<string, CompiledRoute>()
  readonly #registry: Registry

  constructor(registry: Registry) {
    this.#registry = registry
  }

  of(type: string): CompiledRoute {
    let route = this.#compiled.get(type)
    if (!route) {
      if (this.#compiled.size >= MAX_ROUTES) this.forget()
      route = compileRoute(this.#registry, type)
      this.#compiled.set(type, route)
    }
    return route
  }

  forget(): void {
    this.#compiled.clear()
  }

  /** A call's route as `route(call)` shows it. */
  describe(call: Call): Route {
    const route = this.of(`${call}Start`)
    const paths = (targets = route.targets): string[] => targets.map(({ path }) => path)
    return {
      destinations: paths(),
      steps: [...route.sharedSteps, ...route.branchSteps].map(({ entry, hook, targets }) => ({
        plugin: entry.name,
        path: entry.path,
        hook,
        destinations: paths(targets),
      })),
    }
  }
}
