export const FUNNEL_SQL = `WITH viewed AS (
  SELECT anonymous_id, min(seq) AS seq FROM events
  WHERE event = 'Product List Viewed' GROUP BY 1
), added AS (
  SELECT anonymous_id, min(e.seq) AS seq FROM events e JOIN viewed v USING (anonymous_id)
  WHERE event = 'Product Added' AND e.seq > v.seq GROUP BY 1
), ordered AS (
  SELECT DISTINCT anonymous_id FROM events e JOIN added a USING (anonymous_id)
  WHERE event = 'Order Completed' AND e.seq > a.seq
)
SELECT (SELECT count(*)::int FROM viewed) AS viewed,
       (SELECT count(*)::int FROM added) AS added,
       (SELECT count(*)::int FROM ordered) AS ordered`

export const ORDERS_SQL = `SELECT message_id, properties->>'orderId' AS order_id,
       coalesce(user_id, anonymous_id) AS visitor,
       context#>>'{browser,name}' AS browser, properties->'revenue' AS revenue
FROM events WHERE event = 'Order Completed' ORDER BY seq DESC LIMIT 4`

export type Funnel = Record<'viewed' | 'added' | 'ordered', number>

export interface OrderRow {
  message_id: string
  order_id: string | null
  visitor: string
  browser: string | null
  revenue: unknown
}

/** What the page is told of the database. It is `idle` until the first event arrives. */
export type Report =
  | { status: 'idle' | 'starting' }
  | { status: 'failed'; error: string }
  | { status: 'ready'; funnel: Funnel; orders: OrderRow[] }
