// Firefox and WebKit cancel a page's requests as soon as a navigation starts, long before `pagehide`. A load that
// fails then says nothing about the file, and events must go on waiting, so that the core keeps them for the next page.
import { inBrowser } from './page'

/** Safari on iOS has no `beforeunload`, and there a click or a submission is the only sign. */
const SIGNS = ['beforeunload', 'click', 'submit']

const RETRY_DELAY = 500

export interface Departure {
  mayHaveBegun: boolean
  /** How many milliseconds to wait before a failed load is tried again, since the page may stay after all. */
  readonly retryDelay: number
  stop(): void
}

/** Notes whether the visitor may have begun to leave the page, until it is stopped. */
export function watchDeparture(): Departure {
  const signs = inBrowser() ? SIGNS : []
  const note = (): void => void (departure.mayHaveBegun = true)
  const departure = {
    mayHaveBegun: false,
    retryDelay: RETRY_DELAY,
    stop: () => signs.forEach((type) => removeEventListener(type, note, true)),
  }
  for (const type of signs) addEventListener(type, note, true)
  return departure
}
