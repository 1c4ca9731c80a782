// The four functions of Next.js that this package uses.

export interface Framework {
  headers(): Promise<Headers>
  /** Resolves for a real request only, and never while Next.js renders ahead of one. */
  connection(): Promise<void>
  after(task: () => unknown): void
  /** Throws `error` again if it is one with which Next.js steers rendering, as `redirect()` does. */
  rethrow(error: unknown): void
}

// Only the app's bundler can resolve these names, so a static import would fail in the app's unit tests.
// `as string` keeps TypeScript from looking for them, and is gone from the build.
async function load(): Promise<Framework> {
  const [{ headers }, { after, connection }, { unstable_rethrow }] = await Promise.all([
    import('next/headers' as string),
    import('next/server' as string),
    import('next/navigation' as string),
  ])
  return { headers, connection, after, rethrow: unstable_rethrow }
}

let loading: Promise<Framework | undefined> | undefined

/** Resolves to `undefined` where the code does not run in Next.js. */
export const loadFramework = (): Promise<Framework | undefined> => (loading ??= load().catch(() => undefined))
