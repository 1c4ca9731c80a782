// Waits for a manager that may load late or never, and passes on the visitor's answers.
import { startTimer } from '@x/core/kit'
import type { Categories } from '../categories'
import type { ConsentManager } from '../options'

const FIRST_WAIT = 50
const LONGEST_WAIT = 1000
const WARN_AFTER = 10_000

export interface Reading {
  isAnswered: boolean
  categories: Categories
}

/** One page's link to a manager. */
export interface Link {
  /** What the manager says now, or nothing if it has not loaded. `event` is the one that it has just fired. */
  read(event?: Event): Reading | undefined
  close?(): void
}

export interface Manager {
  name: string
  /** The end of the warning that it has not loaded. */
  advice: string
  /** What it fires on `window` when the choice may have changed. */
  events?: readonly string[]
  /** The link calls `check` when it learns of a change in another way. */
  open(check: () => void): Link
}

export const follow =
  ({ name, advice, events = [], open }: Manager): ConsentManager =>
  (set) => {
    let status: 'missing' | 'asking' | 'answered' | 'closed' = 'missing'
    let cancelPoll: (() => void) | undefined
    const link = open(() => check())

    function check(event?: Event): void {
      const reading = status === 'closed' ? undefined : link.read(event)
      if (!reading) return
      // Once there has been an answer, its loss is a withdrawal, and the categories say so.
      status = reading.isAnswered || status === 'answered' ? 'answered' : 'asking'
      if (status === 'answered') set(reading.categories)
    }

    // Until the answer, and not only the load: a manager may fire its event before it counts as answered.
    function poll(wait: number): void {
      if (status === 'answered') return
      const next = (): void => poll(Math.min(wait * 2, LONGEST_WAIT))
      cancelPoll = startTimer(next, wait, { background: true })
      check()
    }

    function warnIfMissing(): void {
      if (status === 'missing')
        console.warn(`[@x] ${name}: the consent manager has not loaded after ${WARN_AFTER} ms. ${advice}`)
    }

    for (const type of events) window.addEventListener(type, check)
    const cancelWarning = startTimer(warnIfMissing, WARN_AFTER, { background: true })
    poll(FIRST_WAIT)

    return () => {
      status = 'closed'
      cancelPoll?.()
      cancelWarning()
      for (const type of events) window.removeEventListener(type, check)
      link.close?.()
    }
  }
