/** What happens to an event that breaks the plan. */
export type PlanAction = 'block' | 'strip' | 'warn'

/** One way in which an event breaks the plan. */
export interface PlanIssue {
  /** The keys that lead to the field from the properties or traits. Empty when it concerns the whole event. */
  path: readonly (string | number)[]
  message: string
}

const SHOWN = 5
const DONE = { block: 'was blocked', strip: 'was stripped', warn: 'was let through' }

/** Names each field with its fault, on one line. */
export function describeIssues(issues: readonly PlanIssue[]): string {
  const shown = issues
    .slice(0, SHOWN)
    .map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message))
  if (issues.length > SHOWN) shown.push(`and ${issues.length - SHOWN} more`)
  return shown.join('; ')
}

/** The `error` that is reported for an event that breaks the plan. */
export class PlanError extends Error {
  override name = 'PlanError'

  constructor(
    /** The name of a `track` event, or else the call, such as `identify`. */
    readonly event: string,
    readonly action: PlanAction,
    readonly issues: readonly PlanIssue[],
  ) {
    super(`"${event}" ${DONE[action]}: ${describeIssues(issues)}`)
  }
}
