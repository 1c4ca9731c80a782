import type { Reply, Verdict } from '@x/delivery'

interface Answer {
  status?: unknown
  error?: string
  failed_records?: { index: number; message: string }[]
}

/** Each request has a token and data, so an error that names either is about the project or a proxy. */
const NOT_THE_EVENTS_FAULT = /token|project|credentials|data, missing/i

export function read({ status, text }: Reply): Verdict | undefined {
  if (status !== 200 && status !== 400) return
  if (status === 200 && !/^\s*(\{|([01]|ok)?\s*$)/i.test(text)) return { foreign: true }
  const { error = '', failed_records: records, ...answer }: Answer = JSON.parse(text) || { status: 0 }
  // The valid events of such a request were stored, so none is sent again.
  if (records?.length) return { failed: records.map(({ index }) => index), message: records[0]!.message }
  if (status === 200 && answer.status !== 0) return {}
  if (NOT_THE_EVENTS_FAULT.test(error)) return { misconfigured: true }
  // A 0 says that no item was valid. A 400 that names no record does not say which was not.
  return status === 200 ? { failed: true } : { split: true }
}
