// A visitor of an example app, and a vendor that records what the app's server sends it.
import type { Payload } from '@x/core'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { serve, type Site } from '../serve'

/** For `expect.poll`, on a machine that is busy compiling. */
export const PATIENT = { timeout: 60_000, interval: 100 }

export interface Visit {
  page: Page
  /** Uncaught errors, and the warnings of `@x`. */
  problems: string[]
}

export async function visit(browser: Browser, options?: BrowserContextOptions): Promise<Visit> {
  const context = await browser.newContext(options)
  context.setDefaultTimeout(PATIENT.timeout)
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.text().includes('[@x]') && problems.push(message.text()))
  return { page, problems }
}

/** Hides the page for a moment, which makes it send what it has queued. */
export const sendQueued = (page: Page): Promise<void> =>
  page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
    Reflect.deleteProperty(document, 'visibilityState')
  })

/** Events in the order of their arrival, each once. */
export class Inbox {
  readonly #events = new Map<string, Payload>()

  receive(body: string): void {
    for (const event of (JSON.parse(body) as { batch: Payload[] }).batch)
      this.#events.set(event.meta.rid, event)
  }

  get events(): Payload[] {
    return [...this.#events.values()]
  }

  /** Records what the page posts to a path that matches `pattern`. */
  listenTo(page: Page, pattern: RegExp): this {
    page.on('request', (request) => pattern.test(request.url()) && this.receive(request.postData()!))
    return this
  }
}

/** An event in a few words: a view's path and title, or else its name and user. */
export function describeEvent({ type, event, userId, properties }: Payload): string {
  if (type === 'page') return `${String(properties?.path)}: ${String(properties?.title)}`
  return [event ?? type, userId].filter(Boolean).join(' by ')
}

export async function openVendor(): Promise<Site & { inbox: Inbox }> {
  const inbox = new Inbox()
  const site = await serve({
    '/'(_, response, body) {
      inbox.receive(body)
      response.end()
    },
  })
  return { ...site, inbox }
}
