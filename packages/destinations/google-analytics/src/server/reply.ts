// What GA's replies mean. What is not decided here, such as a wrong address, is left to `@x/delivery`.
import type { Reply, Verdict } from '@x/delivery'
import type { GoogleAnalyticsServerOptions } from './options'

interface Validation {
  validationMessages?: { fieldPath?: string; description?: string; validationCode?: string }[]
}

/** The validation endpoint's complaints, or nothing for any other body. The ordinary endpoint sends none. */
function complaintsIn(text: string): string[] | undefined {
  try {
    return (JSON.parse(text) as Validation).validationMessages?.map(
      ({ validationCode, fieldPath, description }) =>
        [validationCode, fieldPath, description].filter(Boolean).join(': '),
    )
  } catch {
    return undefined
  }
}

export function readReply(
  { status, text }: Reply,
  { validate, retryServerErrors = true }: GoogleAnalyticsServerOptions,
): Verdict | undefined {
  if (status === 429 || status >= 500) return retryServerErrors ? undefined : { failed: true }
  if (status >= 300) return undefined
  const complaints = text ? complaintsIn(text) : undefined
  // Validation records nothing, so halving the batch to find the event at fault is safe.
  if (complaints?.length) return { split: true, message: complaints.join('; ') }
  return validate && !complaints ? { foreign: true } : undefined
}
