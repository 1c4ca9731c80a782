// WebKitGTK on a virtual display, through the W3C WebDriver protocol.
import { tmpdir } from 'node:os'
import { vi } from 'vitest'
import { start } from '../examples/processes'
import { serve } from '../serve'
import { findProgram, onPath, type Engine, type Tab } from './engine'

type Command = <Value>(method: string, path: string, body?: object) => Promise<Value>

const MINIBROWSERS = ['x86_64', 'aarch64'].map(
  (cpu) => `/usr/lib/${cpu}-linux-gnu/webkit2gtk-4.1/MiniBrowser`,
)
/** Without the first, WebKit is offline on a machine that has no network manager. */
const ENV = { GIO_USE_NETWORK_MONITOR: 'base', NO_AT_BRIDGE: '1', WEBKIT_DISABLE_COMPOSITING_MODE: '1' }

async function findFreePort(): Promise<string> {
  const site = await serve({})
  await site.close()
  return new URL(site.url).port
}

const commandsAt =
  (base: string): Command =>
  async (method, path, body) => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${method} ${path}: ${value.error}: ${value.message}`)
    return value
  }

/** A session has one current window, so commands for different tabs must not overlap. */
function tabAt(session: Command, handle: string): Tab {
  const command: Command = (...args) => session('POST', '/window', { handle }).then(() => session(...args))
  return {
    goto: (url) => command('POST', '/url', { url }),
    reload: () => command('POST', '/refresh', {}),
    async click(value) {
      const element = await command<object>('POST', '/element', { using: 'css selector', value })
      await command('POST', `/element/${Object.values(element)[0]}/click`, {})
    },
    evaluate: (expression) => command('POST', '/execute/sync', { script: `return ${expression}`, args: [] }),
    close: () => command('DELETE', '/window'),
  }
}

export async function launchWebKit(): Promise<Engine> {
  const program = findProgram('webkit2gtk-driver', 'WEBKIT_DRIVER_PATH', onPath('WebKitWebDriver'))
  const binary = findProgram('webkit2gtk-driver', 'MINIBROWSER_PATH', MINIBROWSERS)
  const port = await findFreePort()
  const driver = start(tmpdir(), ['xvfb-run', '-a', program, `--port=${port}`], ENV)
  const url = `http://127.0.0.1:${port}`
  try {
    await vi.waitFor(() => fetch(`${url}/status`), { timeout: 60_000, interval: 100 })
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } }
    const { sessionId } = await commandsAt(url)<{ sessionId: string }>('POST', '/session', { capabilities })
    const session = commandsAt(`${url}/session/${sessionId}`)
    // It stays open, since the session ends with its last window.
    const first = await session<string>('GET', '/window')
    return {
      async newTab() {
        await session('POST', '/window', { handle: first })
        const { handle } = await session<{ handle: string }>('POST', '/window/new', { type: 'tab' })
        return tabAt(session, handle)
      },
      close: () => session('DELETE', '').finally(driver.stop),
    }
  } catch (cause) {
    await driver.stop()
    throw new Error(`WebKit did not start:\n${driver.output()}`, { cause })
  }
}
