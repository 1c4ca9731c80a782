// The core's rule for ids, applied before JSON would turn `NaN` into null and an id object into `{}`.
import { isPlainObject } from '../../../../core/src/kit/objects'
import { toId } from '../../../../core/src/kit/ids'
import type { Event } from './plugins'

type Call = [method: string, ...args: unknown[]]

const ID_ARGUMENTS: Record<string, string> = { identify: 'userId', group: 'groupId', alias: 'userId' }
const ID_FIELDS = ['userId', 'anonymousId', 'groupId', 'previousId']

/** The call with its id as text. If it has no usable id, a `refuse` with the reason, which costs only that call. */
export function withTextId(call: Call): Call {
  const [method, id, ...rest] = call
  const field = ID_ARGUMENTS[method]
  if (!field) return call
  try {
    return [method, toId(id, field), ...rest]
  } catch (error) {
    if (method !== 'identify' || !isPlainObject(id))
      return ['refuse', `${method}: ${(error as Error).message}`]
    const { userId, ...traits } = id
    return withTextId([method, userId, traits])
  }
}

/** Makes text of the ids that a script has set. Throws for one that has no faithful text. */
export function withTextIds(event: Event | null): Event | null {
  if (!event) return event
  for (const field of ID_FIELDS) {
    const id = event[field]
    if (id != null && typeof id !== 'string') event[field] = toId(id, field)
  }
  return event
}
