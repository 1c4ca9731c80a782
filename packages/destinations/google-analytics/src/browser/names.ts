// The names that gtag.js takes for something other than an app's event or parameter.
import { eventLimits, isIdentity, NAME_LENGTH, type Limits } from '../limits'

/** GA makes these itself, or means something narrower by them: its `click` is on a link that leaves the site. */
const RESERVED_EVENTS =
  /^(app_(remove|store_(refund|subscription).*)|click|error|first_(open|visit)|in_app_purchase|scroll|session_start|user_engagement|view_complete)$/

/** As an event's parameter, each of these changes who the visitor is, where they came from, or how gtag works. */
const SETTINGS = new RegExp(
  `^(${[
    '(temporary_|enhanced_)?client_id|(firebase|tracking|developer)_id|user_data(_settings)?',
    'session_(id|number|duration|engaged(_time)?)',
    'campaign(_(content|id|medium|name|source|term))?|source|medium|[dg]clid|ignore_referrer|traffic_type',
    'language|country|screen_resolution|geo_granularity|redact_device_info|delivery_postal_code',
    'cookie_(domain|expires|flags|name|path|prefix|update)|(conversion_)?linker|url_passthrough',
    'allow_((ad_personalization|google)_signals|custom_scripts|display_features|enhanced_conversions|interest_groups)',
    'ads_data_redaction|non_personalized_ads|restricted_data_processing',
    'transport_(url|type)|server_container_url|first_party_collection|event_(callback|settings|timeout)',
    'custom_map|debug_mode|groups|sample_rate|send_page_view|update',
  ].join('|')})$`,
)

export const ADDRESS_LENGTH = 1000

export const EVENT_NAMES = {
  nameLength: NAME_LENGTH,
  isReserved: (name: string): boolean => RESERVED_EVENTS.test(name),
}

const CUSTOM_ITEM_PARAMS = 27

export const paramLimits = (valueLength: number, allowed: readonly string[]): Limits => ({
  ...eventLimits(valueLength, CUSTOM_ITEM_PARAMS),
  longer: { page_location: ADDRESS_LENGTH, page_title: 300, page_referrer: 420 },
  isReserved: (name) => isIdentity(name) || (SETTINGS.test(name) && !allowed.includes(name)),
})
