/** A page's mark on the rows that it will send. A Web Lock of that name shows that the page is alive. */
export interface Ownership {
  id: string
  /** Resolves once the lock is held. */
  hold(): Promise<unknown>
  release(): void
}

export function ownership(): Ownership {
  const id = `@x/delivery:${Math.random().toString(36).slice(2)}`
  let held: Promise<unknown> | undefined
  let unlock: (() => void) | undefined

  return {
    id,
    hold() {
      if (held) return held
      const released = new Promise<void>((resolve) => (unlock = resolve))
      // Without Web Locks (on plain http, or in a sandbox) no owner looks alive, so tabs may repeat each other.
      return (held = new Promise((granted) => {
        if (!navigator.locks) return granted(0)
        navigator.locks
          .request(id, () => {
            granted(0)
            return released
          })
          .catch(granted)
      }))
    },
    release() {
      unlock?.()
      held = undefined
    },
  }
}

/** The ids of the pages that are alive and own rows. */
export async function livingOwners(): Promise<unknown[]> {
  const { held = [], pending = [] } = (await navigator.locks?.query().catch(() => {})) ?? {}
  return [...held, ...pending].map(({ name }) => name)
}
