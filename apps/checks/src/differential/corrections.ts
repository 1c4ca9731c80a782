// Where the core differs from the release on purpose. Each has tests of its own.

/** The generator writes no program that does one of these. */
export const NOT_GENERATED = [
  'a change of user while there are traits, which are now cleared',
  'an id that is neither text nor a safe number',
  'a plugin with a `scope` hook, whose request now travels with its event',
  'a change to the stored user by someone else, which is now followed',
  'more events for one plugin than `maxHeld`, which is now higher on a server and reported once',
  'a thrown value that is neither an error nor text, whose message is now read',
  'a call made while a gate is asked about initializing, which initialized plugins twice',
  'a hook that resets while the user is being stored, after which the rest of that user was stored',
  'a hook that refuses to store a new user, which left the previous one in storage',
  'a gate that opens during `close` or `remove`, which initialized plugins as they were torn down',
  'a dispatch from `bootstrap`, which listeners now hear',
  'an unknown or unusable option, which is now named',
  'a page that is left, whose waiting events are now kept',
]

/** These are applied to each line of both logs. A line that becomes empty is left out. */
export const REWORDED: { what: string; apply(line: string): string }[] = [
  {
    what: '`track()` with no name rejects with exactly `EventMissing`',
    apply: (line) => line.replace('EventMissing: track needs an event name', 'EventMissing'),
  },
  {
    what: 'a destination that returns `{ abort: true }` gets a warning',
    apply: (line) => (line.includes('stops no other destination') ? '' : line),
  },
]
