import type { Data } from '@x/core'
import type { PlanIssue } from './plan-error'

type Path = PlanIssue['path']

/** Only plain objects and arrays have fields: a Date or a Set is one value. */
export const hasFields = (value: unknown): value is Data =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'

function locate(data: Data, path: Path): { parent: Data; key: string | number } | undefined {
  let parent = data
  for (const [depth, key] of path.entries()) {
    if (!Object.hasOwn(parent, key)) return
    const value = parent[key]
    if (depth === path.length - 1 || !hasFields(value)) return { parent, key }
    parent = value
  }
}

/** Removes the fields in place, and tells whether any was there. */
export function removeFields(data: Data, paths: readonly Path[]): boolean {
  const found = paths.flatMap((path) => locate(data, path) ?? [])
  for (const { parent, key } of found) delete parent[key]
  // Gaps are closed last, because that moves the elements that other paths point at.
  for (const parent of new Set<unknown>(found.map(({ parent }) => parent))) {
    if (!Array.isArray(parent)) continue
    let length = 0
    parent.forEach((element) => (parent[length++] = element))
    parent.length = length
  }
  return found.length > 0
}

/** Finds the fields that a schema left out of its output. With `restore`, puts them back. */
export function omittedFields(input: Data, output: Data, restore: boolean, path: Path = []): Path[] {
  const list = Array.isArray(input)
  // A schema that changed a value's shape or a list's length did so on purpose.
  if (list !== Array.isArray(output) || (list && input.length !== output.length)) return []
  return Object.entries(input).flatMap(([key, value]) => {
    const here = [...path, list ? Number(key) : key]
    if (Object.hasOwn(output, key)) {
      const kept = output[key]
      return hasFields(value) && hasFields(kept) ? omittedFields(value, kept, restore, here) : []
    }
    if (value === undefined) return []
    if (restore && key !== '__proto__') output[key] = value
    return [here]
  })
}
