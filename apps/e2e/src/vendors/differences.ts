// Compares, field by field, what two visits sent to one vendor.
import type { Item } from './mock'

/** Random, so only their pattern is compared: which events share a value. */
const IDS = /^(profile\.)?\$?(anonymousId|messageId|uuid|insert_id|device_id|session_id|(anon_)?distinct_id)$/
const TIMES = /^(time|timestamp|sentAt|sent_at|client_upload_time)$/

type Fields = Map<string, unknown>

/** Fields by dotted path, without the `properties` in front. To these vendors a null is the same as no field. */
function flatten(item: Item, prefix: string = ''): [string, unknown][] {
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] => {
    if (value === null) return []
    if (typeof value !== 'object' || Array.isArray(value)) return [[prefix + key, value]]
    return flatten(value as Item, /^(user_|event_)?properties$/.test(key) ? prefix : `${prefix}${key}.`)
  })
}

/** Each item under its name and its number among those of that name, such as `$pageview 2`. */
function byName(items: Item[]): Map<string, Fields> {
  const named = new Map<string, Fields>()
  for (const item of items) {
    const name = item.event ?? item.event_type ?? item.type ?? (item.$set ? '$set' : '$set_once')
    const number = [...named.keys()].filter((key) => key.startsWith(`${name} #`)).length + 1
    named.set(`${name} #${number}`, new Map(flatten(item, item.$token ? 'profile.' : '')))
  }
  return named
}

/** Makes the function that gives a value in a form which two visits can share. */
function createNormalizer(): (field: string, value: unknown) => string | undefined {
  const seen = new Map<string, unknown[]>()
  return (field, value) => {
    if (value === undefined) return undefined
    if (TIMES.test(field)) return typeof value
    if (!IDS.test(field) || value === 'user-1')
      return JSON.stringify(value).replace(/localhost:\d+/g, 'localhost:port')
    const values = seen.get(field) ?? []
    if (!values.includes(value)) seen.set(field, [...values, value])
    return `id ${seen.get(field)!.indexOf(value)}`
  }
}

/** For each field that differs, and each event that only one side sent, the first example. */
export function differences(theirs: Item[], ours: Item[]): Record<string, string> {
  const sides = [byName(theirs), byName(ours)]
  const normalizers = sides.map(createNormalizer)
  const found: Record<string, string> = {}
  for (const key of new Set(sides.flatMap((side) => [...side.keys()]))) {
    const pair = sides.map((side) => side.get(key))
    if (pair.includes(undefined)) {
      found[key.split(' #')[0]!] ??= `${key}: only ${pair[0] ? 'theirs' : 'ours'}`
      continue
    }
    for (const field of new Set(pair.flatMap((fields) => [...fields!.keys()]))) {
      const [their, our] = pair.map((fields, side) => normalizers[side]!(field, fields!.get(field)))
      if (their !== our) found[field] ??= `${key}: theirs ${their}, ours ${our}`
    }
  }
  return found
}
