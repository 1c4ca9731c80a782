import type { Route } from '@x/core'

export type RouteStep = Route['steps'][number]

/** Steps that some destinations share, and where they part. One with no `branches` ends at its destination. */
export interface Branch {
  destinations: string[]
  steps: RouteStep[]
  branches: Branch[]
}

/** Turns a route's flat list into a tree: destinations share a branch while the same steps apply to them. */
export function toTree(route: Route): Branch {
  const ahead = route.destinations.map((name): [string, RouteStep[]] => [
    name,
    route.steps.filter((step) => step.hook !== 'when' && step.destinations.includes(name)),
  ])
  return grow(new Map(ahead), 0)
}

function grow(ways: Map<string, RouteStep[]>, from: number): Branch {
  const destinations = [...ways.keys()]
  const [way = []] = ways.values()
  if (ways.size < 2) return { destinations, steps: way.slice(from), branches: [] }

  let end = from
  let groups = part(ways, end)
  while (groups.length === 1) groups = part(ways, ++end)
  return { destinations, steps: way.slice(from, end), branches: groups.map((group) => grow(group, end)) }
}

/** Groups destinations by their step at `index`. One that has arrived, or meets a `*` hook, is on its own. */
function part(ways: Map<string, RouteStep[]>, index: number): Map<string, RouteStep[]>[] {
  const groups = new Map<RouteStep | string, Map<string, RouteStep[]>>()
  for (const [name, way] of ways) {
    const step = way[index]
    const key = !step || step.hook.endsWith(':*') ? name : step
    groups.set(key, (groups.get(key) ?? new Map<string, RouteStep[]>()).set(name, way))
  }
  return [...groups.values()]
}

/** The paths of the plugins that contain a step, outermost first. A name may itself hold a slash. */
export function containersOf(path: string, plugins: object): string[] {
  return Object.keys(plugins)
    .filter((other) => path.startsWith(`${other}/`))
    .sort((a, b) => a.length - b.length)
}
