// Web Locks that show which rows a living page answers for.

/** Without Web Locks, as on plain http, every lock is granted, so tabs may repeat each other's events. */
export class Locks {
  /** The way to release each lock, by name. */
  readonly #releases = new Map<string, () => void>()

  /**
   * Resolves once a request for a lock leaves the page at once. Chromium holds a page's first request back until it has
   * checked the site's permissions, which takes as long as the page stays busy.
   */
  readonly ready: Promise<unknown> = Promise.resolve(globalThis.navigator?.locks?.query()).catch(() => {})

  has(name: string): boolean {
    return this.#releases.has(name)
  }

  /** Takes the lock unless another page has it, and says whether it did. */
  tryHold(name: string): Promise<boolean> {
    const { locks } = navigator
    const released = new Promise<void>((resolve) => this.#releases.set(name, resolve))
    return new Promise((resolve) => {
      if (!locks) return resolve(true)
      const hold = (lock: Lock | null): unknown => {
        if (!lock) this.#releases.delete(name)
        resolve(!!lock)
        return lock && released
      }
      this.ready.then(() => locks.request(name, { ifAvailable: true }, hold)).catch(() => resolve(true))
    })
  }

  releaseAll(): void {
    for (const release of this.#releases.values()) release()
    this.#releases.clear()
  }
}
