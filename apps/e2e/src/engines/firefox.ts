import { launch } from 'puppeteer-core'
import { serve } from '../serve'
import { findProgram, onPath, type Engine } from './engine'

/** A headless Firefox, whose requests to anything but loopback end at a proxy that refuses them. */
export async function launchFirefox(): Promise<Engine> {
  const executablePath = findProgram('firefox-esr', 'FIREFOX_PATH', onPath('firefox-esr', 'firefox'))
  const proxy = await serve({})
  const port = Number(new URL(proxy.url).port)
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    headless: true,
    timeout: 120_000,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
      'toolkit.telemetry.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'app.update.enabled': false,
      'browser.safebrowsing.malware.enabled': false,
      'browser.safebrowsing.phishing.enabled': false,
    },
  })
  return {
    async newTab() {
      const page = await browser.newPage()
      return {
        goto: (url) => page.goto(url),
        reload: () => page.reload(),
        click: (selector) => page.bringToFront().then(() => page.click(selector)),
        evaluate: (expression) => page.evaluate(expression),
        close: () => page.close(),
      }
    },
    close: () => browser.close().finally(proxy.close),
  }
}
