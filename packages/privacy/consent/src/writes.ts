import type { AnalyticsInstance } from '@x/core'

const MAX_KEYS = 1000
/** Where the core keeps the events that an earlier page could not finish. */
const UNSENT_EVENTS = '__unsent_events'

interface Write {
  key: string
  value?: unknown
  options?: unknown
}

/** The writes that consent has let through, so as to erase them, and those that it has put off. */
export class Writes {
  private readonly passed = new Set<string>()
  private readonly held = new Map<string, Write & { found: string }>()

  constructor(private readonly instance: AnalyticsInstance) {}

  pass(key: string): void {
    if (this.passed.size < MAX_KEYS) this.passed.add(key)
  }

  hold({ key, value, options }: Write): void {
    if (this.held.size < MAX_KEYS || this.held.has(key))
      this.held.set(key, { key, value, options, found: this.read(key) })
  }

  forget(key: string): void {
    this.passed.delete(key)
    this.held.delete(key)
  }

  heldValue(key: string): unknown {
    return this.held.get(key)?.value
  }

  /** A key that another tab has written in the meantime keeps that value, so that tabs agree on one visitor. */
  replay(): void {
    const writes = [...this.held.values()].filter(({ key, found }) => this.read(key) === found)
    this.held.clear()
    for (const { key, value, options } of writes) this.instance.storage.setItem(key, value, options)
  }

  /** Reaches the keys of plugins that have no `purge` hook, as far as this page has seen them. */
  erase(): void {
    if (this.instance.storage.getItem(UNSENT_EVENTS)) this.passed.add(UNSENT_EVENTS)
    for (const key of [...this.passed]) this.instance.storage.removeItem(key)
  }

  private read(key: string): string {
    return JSON.stringify(this.instance.storage.getItem(key))
  }
}
