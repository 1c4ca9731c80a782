import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core'
import { createServer, type ViteDevServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../chromium'

type Body = Record<string, unknown>

export interface Visit {
  page: Page
  /** The address of each request that the page has made. */
  requests: string[]
  press(button: string): Promise<void>
  /** A part of the inspector's tree, such as `Step redact`. */
  group(name: string): Locator
  /** What a destination has sent to the collector since this visit began, oldest first. */
  arrivals(destination: string, name?: string): Promise<Body[]>
}

/** `expect.poll`, with time for a busy machine. */
export const soon = <Value>(read: () => Value): ReturnType<typeof expect.poll<Value>> =>
  expect.poll(read, { timeout: 20_000 })

/** Serves the demo for a test file. A visit fails its test on a page error, a CSP violation or an outside request. */
export function useDemo(): (options?: BrowserContextOptions) => Promise<Visit> {
  let browser: Browser
  let server: ViteDevServer
  let cacheDir: string

  beforeAll(async () => {
    // An empty cache, as on a fresh clone.
    cacheDir = await mkdtemp(join(tmpdir(), 'demo-'))
    const root = fileURLToPath(new URL('../../../demo', import.meta.url))
    server = await createServer({
      root,
      cacheDir,
      logLevel: 'warn',
      server: { port: 0, watch: { ignored: () => true } },
    })
    ;[browser] = await Promise.all([launchChromium(), server.listen()])
  })
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()])
    await rm(cacheDir, { recursive: true, force: true })
  })

  return async (options) => {
    const url = server.resolvedUrls!.local[0]!
    const readAll = async (): Promise<{ id: number; destination: string; name: string; body: Body }[]> =>
      (await (await fetch(`${url}collector`)).json()).arrivals
    const start = (await readAll())[0]?.id ?? 0

    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options })
    const requests: string[] = []
    const complaints: string[] = []
    page.on('request', (request) => requests.push(request.url()))
    page.on('pageerror', (error) => complaints.push(error.message))
    await page.exposeFunction('complain', (text: string) => complaints.push(text))
    await page.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
      complain(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`)
    onTestFinished(async () => {
      await page.close()
      expect([...complaints, ...requests.filter((address) => !address.startsWith(url))]).toEqual([])
    })

    await page.goto(url)
    await page.getByRole('option', { name: 'Product List Viewed' }).waitFor()
    return {
      page,
      requests,
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      group: (name) => page.getByRole('group', { name, exact: true }),
      arrivals: async (destination, name) =>
        (await readAll())
          .filter(
            (item) =>
              item.id > start && item.destination === destination && item.name === (name ?? item.name),
          )
          .map(({ body }) => body)
          .reverse(),
    }
  }
}
