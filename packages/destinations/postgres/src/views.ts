// Segment's warehouse tables, as views of the one table. A client's keys never become columns.

const SHARED_COLUMNS = `
  message_id AS id, anonymous_id, user_id, "timestamp", original_timestamp, sent_at, received_at, context,
  context->>'ip' AS context_ip,
  context->>'locale' AS context_locale,
  context->>'userAgent' AS context_user_agent,
  context#>>'{library,name}' AS context_library_name,
  context#>>'{library,version}' AS context_library_version,
  context#>>'{page,url}' AS context_page_url,
  context#>>'{page,path}' AS context_page_path,
  context#>>'{page,search}' AS context_page_search,
  context#>>'{page,title}' AS context_page_title,
  context#>>'{page,referrer}' AS context_page_referrer,
  context#>>'{campaign,name}' AS context_campaign_name,
  context#>>'{campaign,source}' AS context_campaign_source,
  context#>>'{campaign,medium}' AS context_campaign_medium,
  context#>>'{campaign,term}' AS context_campaign_term,
  context#>>'{campaign,content}' AS context_campaign_content`

/** `Order Completed` and `orderCompleted` both become `order_completed`. */
const EVENT_SLUG = `btrim(lower(regexp_replace(
  event, '[[:space:][:punct:]]+|(?<=[^A-Z[:space:][:punct:]])(?=[A-Z])', '_', 'g')), '_')`

const PAGE_COLUMNS = ['url', 'path', 'search', 'title', 'referrer', 'category']
  .map((key) => `coalesce(properties->>'${key}', context#>>'{page,${key}}') AS ${key}`)
  .join(', ')

/** Each view's query, by its name. */
export const viewsOf = (table: string): Record<string, string> => ({
  tracks: `
    SELECT ${EVENT_SLUG} AS event, event AS event_text, properties, ${SHARED_COLUMNS}
    FROM ${table} WHERE type = 'track'`,
  pages: `SELECT name, ${PAGE_COLUMNS}, properties, ${SHARED_COLUMNS} FROM ${table} WHERE type = 'page'`,
  identifies: `SELECT traits, ${SHARED_COLUMNS} FROM ${table} WHERE type = 'identify'`,
  // A call may carry only some traits, so each trait has its own latest value: of equal keys, jsonb keeps the last.
  users: `
    SELECT user_id AS id,
      coalesce(jsonb_object_agg(key, value ORDER BY "timestamp", seq) FILTER (WHERE key IS NOT NULL), '{}') AS traits,
      max("timestamp") AS "timestamp", max(received_at) AS received_at
    FROM ${table} LEFT JOIN jsonb_each(CASE jsonb_typeof(traits) WHEN 'object' THEN traits END) ON true
    WHERE type = 'identify' AND user_id IS NOT NULL GROUP BY user_id`,
})
