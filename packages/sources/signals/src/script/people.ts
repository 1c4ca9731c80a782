import type { User } from '@x/core'

export type Ids = Pick<User, 'userId' | 'anonymousId'>

/** One who signs in keeps their anonymous id, and so their signals. With no ids, nobody is the same. */
export const isSamePerson = (a: Ids, b: Ids): boolean =>
  a.userId && b.userId ? a.userId === b.userId : !!a.anonymousId && a.anonymousId === b.anonymousId
