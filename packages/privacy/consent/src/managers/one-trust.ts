import type { ConsentManager } from '../options'
import { follow, type Link } from './follow'
import { categoriesOf, checkAdapter, checkMapping, NAME, type Mapping } from './mapping'

/** The options of `oneTrust()`. */
export interface OneTrustOptions {
  /** The groups that each category needs. Default: `analytics` C0002, `functional` C0003, `marketing` C0004. */
  categories?: Mapping<string>
}

interface Globals {
  OneTrust?: { IsAlertBoxClosed?(): boolean; GetDomainData?(): { ShowAlertNotice?: boolean } | undefined }
  OnetrustActiveGroups?: string
  OptanonActiveGroups?: string
}

const DEFAULTS = { analytics: 'C0002', functional: 'C0003', marketing: 'C0004' }

function activeGroups(event: Event | undefined): string[] | undefined {
  const detail = (event as CustomEvent<unknown> | undefined)?.detail
  if (Array.isArray(detail)) return detail as string[]
  const { OnetrustActiveGroups, OptanonActiveGroups } = window as Globals
  return (OnetrustActiveGroups || OptanonActiveGroups || undefined)?.split(',')
}

/** Follows OneTrust's banner. */
export function oneTrust(options: OneTrustOptions = {}): ConsentManager {
  checkAdapter('oneTrust', options, ['categories'])
  checkMapping('oneTrust', 'categories', options.categories ?? {}, NAME)
  const mapping = { ...DEFAULTS, ...options.categories }
  let isChecked = !!options.categories

  /** The necessary group is always active, so the groups show whether the account uses the default ids. */
  function warnOfOtherIds(groups: string[]): void {
    if (isChecked || !groups.length) return
    isChecked = true
    if (groups.some((group) => /^C\d{4}$/.test(group))) return
    console.warn(
      `[@x] oneTrust: the active groups (${groups.join(', ')}) have no ids such as C0002, so all counts as refused. Set "categories"`,
    )
  }

  const read: Link['read'] = (event) => {
    const { OneTrust } = window as Globals
    const groups = activeGroups(event)
    if (!OneTrust?.IsAlertBoxClosed || !groups) return undefined
    warnOfOtherIds(groups.filter(Boolean))
    return {
      // Before an answer only the necessary group is active, as after a refusal. Some regions get no banner.
      isAnswered: OneTrust.IsAlertBoxClosed() || OneTrust.GetDomainData?.()?.ShowAlertNotice === false,
      categories: categoriesOf(mapping, (group) => groups.includes(group)),
    }
  }

  return follow({
    name: 'oneTrust',
    advice: "Check that the page has OneTrust's script",
    events: ['OneTrustGroupsUpdated'],
    open: () => ({ read }),
  })
}
