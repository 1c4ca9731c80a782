import type { Reply, Verdict } from '@x/delivery'

interface Validation {
  validationMessages?: { fieldPath?: string; description?: string; validationCode?: string }[]
}

/** The validation endpoint's complaints. The ordinary endpoint answers with no body, whatever it was sent. */
function complaints(text: string): string[] {
  try {
    const { validationMessages = [] } = JSON.parse(text) as Validation
    return validationMessages.map(({ validationCode, fieldPath, description }) =>
      [validationCode, fieldPath, description].filter(Boolean).join(': '),
    )
  } catch {
    return []
  }
}

/** What GA's reply means. GA has no id to tell a repeat by, so what it has answered is not sent again. */
export function readReply({ status, text }: Reply, retryServerErrors?: boolean): Verdict {
  if (status >= 200 && status < 300) {
    const messages = text ? complaints(text) : []
    // Validation records nothing, so halving the batch to find the event at fault is safe.
    return messages.length ? { split: true, message: messages.join('; ') } : {}
  }
  return retryServerErrors && (status === 429 || status >= 500) ? { retry: true } : { failed: true }
}
