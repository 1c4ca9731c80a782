import type { Call, Data } from '@x/core'

/** An element, as a signal describes it. */
export interface SignalTarget {
  tagName: string
  id: string
  attributes: Record<string, string>
  /** The text of a button, link or other control. */
  text?: string
  /** Only for a field that matches `unmask`. */
  value?: string
  /** Only for a checkbox or radio button that matches `unmask`. */
  checked?: boolean
}

/** The `data` of each type of signal that is captured in a page. */
export interface SignalData {
  interaction: {
    eventType: 'click' | 'submit' | 'change'
    target: SignalTarget
    submitter?: SignalTarget
    listener?: 'contenteditable' | 'onchange'
    change?: Data
    /** The target's role, or else its tag name in lower case. */
    component?: string
    /** The target's text, or else its `aria-label`. */
    title?: string
  }
  navigation: {
    currentUrl: string
    previousUrl?: string
    path: string
    search: string
    hash: string
    changedProperties?: ('path' | 'search' | 'hash')[]
    /** `page` if `screen` is the same as before. */
    action?: 'entering' | 'page'
    /** The path, with the fragment if that is a route such as `#/cart`. */
    screen?: string
  }
  network: {
    action: 'request' | 'response'
    url: string
    /** `null` unless it is JSON within `maxBodySize`. */
    body: unknown
    contentType: string
    requestId: string
    method?: string
    /** 0 when the request failed without a response. */
    status?: number
    ok?: boolean
    /** The same as `body`. */
    data?: unknown
    /** The same as `status`. */
    statusCode?: number
  }
  localData: {
    action: 'created' | 'read' | 'updated' | 'deleted' | 'undefined'
    identifier: string
    data: string
  }
  instrumentation: { type: Call; rawEvent: Data }
  userDefined: Data
}

/** Where a signal was recorded. */
export interface SignalContext {
  app: { name?: string; version?: string; build?: string; namespace?: string }
  library: { name: string; version: string }
  signalsRuntime: string
  page?: Record<'url' | 'path' | 'search' | 'hostname' | 'hash' | 'referrer' | 'title', string>
}

/** One thing that happened in the app. Checking `type` narrows `data`. */
export type Signal<Type extends keyof SignalData = keyof SignalData> = {
  [T in Type]: {
    type: T
    anonymousId: string | null
    /** ISO 8601. */
    timestamp: string
    index: number
    data: SignalData[T]
    context: SignalContext
  }
}[Type]

declare module '@x/core' {
  interface BusEvents {
    /** A signal was recorded. It is masked, as in the buffer. `user`: whose it is, if a request's or a scope's. */
    signal: { signal: Signal; user?: { userId: string | null; anonymousId: string | null } }
    /** The user has changed, so whoever keeps copies of signals must erase them. */
    signalsCleared: object
  }
}
