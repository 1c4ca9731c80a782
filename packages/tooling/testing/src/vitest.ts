// Nothing is taken from Vitest at run time: the import lets its types be extended.
import type {} from 'vitest'
import { show, type ExpectedEvent } from './recording/compare'
import type { Recorder } from './recording/recorder'

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same type parameter
  interface Matchers<T> {
    /** Passes if the recorder has received an event with these fields. */
    toHaveReceived(expected: ExpectedEvent): void
    /** Passes if the recorder has received a `track` event of this name, with these properties among its own. */
    toHaveTracked(event: string, properties?: object): void
  }
}

interface MatcherResult {
  pass: boolean
  message(): string
}

function toHaveReceived(subject: unknown, expected: ExpectedEvent): MatcherResult {
  const recorder = subject as Recorder | undefined
  // Thrown, not returned, so that a wrong argument cannot pass under `.not`.
  if (typeof recorder?.assertReceived !== 'function') {
    throw new TypeError('Pass the recorder itself to expect(), as in expect(recorder).toHaveTracked(…).')
  }
  const [found] = recorder.matching(expected)
  return {
    pass: Boolean(found),
    message() {
      try {
        const { meta, options, ...got } = recorder.assertReceived(expected)
        return `Expected "${recorder.name}" not to have received ${show(expected)}\nIt received ${show(got)}`
      } catch (error) {
        return (error as Error).message
      }
    },
  }
}

/** The matchers for a recorder. Register them with `expect.extend(matchers)`. */
export const matchers = {
  toHaveReceived,
  toHaveTracked: (subject: unknown, event: string, properties?: object): MatcherResult =>
    toHaveReceived(subject, { type: 'track', event, ...(properties && { properties }) }),
}
