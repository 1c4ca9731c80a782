// The storage keys of the core and of other plugins that this package treats in their own way.

export const ANONYMOUS_ID = '__anon_id'
export const USER_ID = '__user_id'
export const TRAITS = '__user_traits'
export const CONSENT = '__consent'
/** Those of `@x/session` and `@x/attribution`. */
export const VISIT_KEYS: readonly string[] = ['__session', '__attribution']
/** Whole events from before redaction, which must not travel with each request. */
export const UNSENT_EVENTS = '__unsent_events'
