// Addresses that cannot be used.

/** The URL, or `undefined` for anything that is not an absolute one. */
export function parseUrl(url: unknown): URL | undefined {
  try {
    return url ? new URL(url as string) : undefined
  } catch {
    return undefined
  }
}

/** Whether `fetch` failed on a relative address for want of a page, as when a server renders the page's module. */
export const isRelativeUrlError = (error: unknown): boolean =>
  (error as { cause?: { code?: string } } | undefined)?.cause?.code === 'ERR_INVALID_URL'
