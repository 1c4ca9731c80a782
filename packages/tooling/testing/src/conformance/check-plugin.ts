import type { AnyPlugin } from '@x/core'
import { CHECKS, type CreatePlugin } from './checks'

/** The options of `checkPlugin()`. */
export interface CheckOptions {
  /** How long the plugin may take to load, to run one hook and to flush. Default 1,000. */
  timeout?: number
}

/** The checks replace globals for a while, so two plugins must never be checked at once. */
let turn: Promise<unknown> = Promise.resolve()

async function runChecks(create: CreatePlugin, timeout: number): Promise<void> {
  let name = 'The plugin'
  const createNamed = async (): Promise<AnyPlugin> => {
    const plugin = await create()
    if (typeof plugin !== 'object' || typeof plugin?.name !== 'string') {
      throw new TypeError('The function must return a plugin: an object with a name.')
    }
    name = `"${plugin.name}"`
    return plugin
  }
  const report: string[] = []
  for (const [rule, check] of Object.entries(CHECKS)) {
    const faults = await check(createNamed, timeout).catch((error: unknown) => [`creation: ${String(error)}`])
    if (faults.length) report.push(`✗ ${rule}`, ...new Set(faults.map((fault) => `    ${fault}`)))
  }
  if (report.length) throw new Error([`${name} does not conform:`, ...report].join('\n'))
}

/**
 * Checks that a plugin is safe without `window`, survives odd payloads, works in a pipeline and tears down.
 * Rejects with all that it found. The plugin really runs, so give a destination a mock of its vendor.
 */
export async function checkPlugin(
  create: () => AnyPlugin | PromiseLike<AnyPlugin>,
  { timeout = 1000 }: CheckOptions = {},
): Promise<void> {
  if (typeof create !== 'function') {
    throw new TypeError('checkPlugin: pass a function that makes a new plugin, such as () => myPlugin().')
  }
  if (!(Number.isFinite(timeout) && timeout > 0)) {
    throw new TypeError('checkPlugin: timeout must be a positive number of milliseconds.')
  }
  const run = turn.then(() => runChecks(create, timeout))
  turn = run.catch(() => {})
  return run
}
