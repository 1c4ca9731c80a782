import { checkOption } from '@x/core/kit'
import type { ConsentManager } from '../options'
import { follow, type Link, type Reading } from './follow'
import { categoriesOf, checkAdapter, checkMapping, idsOf, type IdRule, type Mapping } from './mapping'
import { listenToTcf, type TcData } from './tcf-api'

/** The options of `tcf()`. */
export interface TcfOptions {
  /** The purposes that each category needs. Default: `analytics` 1 and 8, `functional` 1, `marketing` 1, 3 and 4. */
  categories?: Mapping<number>
  /** The vendors that a category needs as well, by their ids in the Global Vendor List. */
  vendors?: Mapping<number>
}

const DEFAULTS: Mapping<number> = { analytics: [1, 8], functional: 1, marketing: [1, 3, 4] }
const NUMBER: IdRule = {
  test: (id) => Number.isInteger(id) && (id as number) > 0,
  expected: 'a whole number above 0',
}

/** An open dialog may carry the old choice, and an empty string is no choice. */
const hasAnswer = ({ gdprApplies, eventStatus, tcString }: TcData): boolean =>
  gdprApplies === false ||
  ((eventStatus === 'tcloaded' || eventStatus === 'useractioncomplete') && tcString !== '')

/** Follows any manager of the IAB's Transparency and Consent Framework 2. */
export function tcf(options: TcfOptions = {}): ConsentManager {
  checkAdapter('tcf', options, ['categories', 'vendors'])
  const { categories = {}, vendors = {} } = options
  checkMapping('tcf', 'categories', categories, NUMBER)
  checkMapping('tcf', 'vendors', vendors, NUMBER)
  const mapping = { ...DEFAULTS, ...categories }
  for (const category of Object.keys(vendors))
    checkOption('tcf', `vendors.${category}`, category in mapping, 'for a category that "categories" has')

  function readingOf(data: TcData): Reading {
    const isAccepted = (purpose: number, category: string): unknown =>
      data.gdprApplies === false ||
      (data.purpose?.consents?.[purpose] &&
        idsOf(vendors[category]).every((id) => data.vendor?.consents?.[id]))
    return { isAnswered: hasAnswer(data), categories: categoriesOf(mapping, isAccepted) }
  }

  function open(check: () => void): Link {
    let stop: (() => void) | undefined
    let reading: Reading | undefined
    function onData(data: TcData): void {
      // While the dialog is open again, the last answer stands.
      if (reading?.isAnswered && !hasAnswer(data)) return
      reading = readingOf(data)
      // A manager that has loaded answers during `read` itself.
      if (stop) check()
    }
    return {
      read() {
        stop ??= listenToTcf(onData)
        return reading
      },
      close: () => stop?.(),
    }
  }

  return follow({ name: 'tcf', advice: 'Check that the page has a script that defines __tcfapi', open })
}
