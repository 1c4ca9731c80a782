import type { AnyPlugin } from '@x/core'
import { checkKeys } from '@x/core/kit'
import { CHECKS, type CreatePlugin } from './checks'
import { findIgnoredKey } from './options'

/** The options of `checkPlugin()`. */
export interface CheckOptions {
  /** How long the plugin may take to load, to run one hook and to flush. Default 1,000. */
  timeout?: number
  /** Calls the factory with valid options and these, to check that it names a key that it does not know. */
  withOptions?(extra: object): unknown
}

/** The checks replace globals for a while, so two plugins must never be checked at once. */
let turn: Promise<unknown> = Promise.resolve()

async function runChecks(
  create: CreatePlugin,
  timeout: number,
  withOptions: CheckOptions['withOptions'],
): Promise<void> {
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
  const checks: typeof CHECKS = { ...CHECKS, 'names an unknown option': () => findIgnoredKey(withOptions) }
  for (const [rule, check] of Object.entries(checks)) {
    const faults = await check(createNamed, timeout).catch((error: unknown) => [`creation: ${String(error)}`])
    if (faults.length) report.push(`✗ ${rule}`, ...new Set(faults.map((fault) => `    ${fault}`)))
  }
  if (report.length) throw new Error([`${name} does not conform:`, ...report].join('\n'))
}

/**
 * Checks that a plugin is safe without `window`, survives odd payloads, works in a pipeline and tears down,
 * and with `withOptions` that its factory names an unknown key. Rejects with all that it found. The plugin really runs,
 * so give a destination a mock of its vendor.
 */
export async function checkPlugin(
  create: () => AnyPlugin | PromiseLike<AnyPlugin>,
  options: CheckOptions = {},
): Promise<void> {
  const { timeout = 1000, withOptions } = options
  checkKeys('checkPlugin', options, ['timeout', 'withOptions'], 'warn')
  if (typeof create !== 'function') {
    throw new TypeError('checkPlugin: pass a function that makes a new plugin, such as () => myPlugin().')
  }
  if (!(Number.isFinite(timeout) && timeout > 0)) {
    throw new TypeError('checkPlugin: timeout must be a positive number of milliseconds.')
  }
  const run = turn.then(() => runChecks(create, timeout, withOptions))
  turn = run.catch(() => {})
  return run
}
