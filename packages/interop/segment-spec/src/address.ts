// What an address says about how a visitor came.
import { truncate } from '@x/core/kit'

/** UTM tags and click ids by parameter, such as `{ utm_source: 'mail', gclid: 'abc' }`. */
export type Tags = Record<string, string>

const UTM = /^utm_(campaign|source|medium|term|content|id)$/i

/** The click ids that the browser SDK of PostHog, Mixpanel or Amplitude reads. */
const CLICK_ID =
  /^((g|d|fb|tt|tw|q|ir)clid|msclkid|[gw]braid|gad_source|gclsrc|li_fat_id|(rdt_|mc_|sc|bf)cid|ko_click_id|epik|igshid|oppref|_kx)$/

/** Anyone can write a link, and its tags go with every event. */
const MAX_TAG_LENGTH = 500

/** Suffixes under which each name has an owner of its own: `co.uk` and its like, and well-known hosting. */
const SHARED_SUFFIX =
  /\.((com?|org?|net?|ac|edu|go[vb]?)\.\w\w|(github|gitlab|webflow)\.io|(vercel|netlify|web|railway|run)\.app|(pages|workers|fly)\.dev|(herokuapp|firebaseapp|myshopify|blogspot|wordpress|substack|wixsite|onrender|amplifyapp|appspot)\.com|(azurewebsites|cloudfront)\.net)$/

/** The tags in the query, and in a query inside a hash route. `moreClickIds` names further parameters. */
export function readCampaignTags({ search, hash }: URL, moreClickIds: readonly string[] = []): Tags {
  const tags: Tags = {}
  for (const [parameter, value] of new URLSearchParams(`${search}&${/\?(.*)/.exec(hash)?.[1] ?? ''}`)) {
    const isUtm = UTM.test(parameter)
    const isTag = isUtm || CLICK_ID.test(parameter) || moreClickIds.includes(parameter)
    if (isTag && value) tags[isUtm ? parameter.toLowerCase() : parameter] ??= truncate(value, MAX_TAG_LENGTH)
  }
  return tags
}

/** Segment's `context.campaign` for the UTM tags among `tags`, if there are any. */
export function toCampaign(tags: Tags): Record<string, string> | undefined {
  const fields = Object.entries(tags).flatMap(([tag, value]) => {
    const field = UTM.exec(tag)?.[1]
    return field ? [[field === 'campaign' ? 'name' : field, value]] : []
  })
  return fields.length ? Object.fromEntries(fields) : undefined
}

export function fromCampaign(campaign: Record<string, string> | undefined): Tags {
  const tags: Tags = {}
  for (const field in campaign) {
    const tag = `utm_${field === 'name' ? 'campaign' : field}`
    if (UTM.test(tag) && campaign[field]) tags[tag] = campaign[field]
  }
  return tags
}

/** The domain that someone registered: `shop.co.uk` for `www.shop.co.uk`. An IP address is its own. */
function siteOf(hostname: string): string {
  if (/^[\d.]+$/.test(hostname)) return hostname
  const labels = SHARED_SUFFIX.test(hostname) ? 3 : 2
  return hostname.split('.').slice(-labels).join('.')
}

/** Whether two addresses are on one site, as those of `www.shop.example` and `app.shop.example` are. */
export const isSameSite = (one: URL, other: URL): boolean => siteOf(one.hostname) === siteOf(other.hostname)
