import type { GateArgs, HookArgs, Payload, Plugin } from '@x/core'
import type { Categories } from './categories'

/** Knows whose choice applies, and enforces it: one visitor's in a browser, each request's on a server. */
export interface Keeper {
  get(): Categories | undefined
  set(categories: Categories): void
  /** The resolved categories for a call that is starting, unless they are still open. */
  categoriesFor(payload: Payload): Categories | undefined
  gate(args: GateArgs): ReturnType<NonNullable<Plugin['gate']>>
  /** Called when plugins have been registered. */
  start?(): void
  onWrite?(args: HookArgs<{ key: string; value?: unknown }>): unknown
  onRemove?(key: string): void
  close?(): void
}
