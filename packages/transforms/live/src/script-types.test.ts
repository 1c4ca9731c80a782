import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { setup } from '../test/setup'

const declarations = fileURLToPath(new URL('../script.d.cts', import.meta.url))

const script = `
class Currency extends LivePlugin {
  /** @type {LivePlugin['track']} */
  track(event) {
    event.properties.currency ??= analytics.traits.currency
    return event.event === 'Noise' ? null : event
  }

  /** @type {LivePlugin['update']} */
  update(settings, type) {
    if (type === UpdateType.initial) console.log(settings)
  }
}
analytics.add(new Currency(LivePluginType.enrichment, 'webhook'))

/** @type {ProcessSignal} */
const processSignal = (signal) => {
  signals.add(new NavigationSignal(NavigationAction.Entering, 'Cart'))
  const found = signals.find(signal, SignalType.Network, ({ data }) => data.action === NetworkAction.Response)
  analytics.track('Found', { url: found?.data.url })
}
`

function typeErrors(source) {
  const options = {
    allowJs: true,
    checkJs: true,
    strict: true,
    noEmit: true,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => (file === 'own.js' ? source : ts.sys.readFile(file))
  const program = ts.createProgram([declarations, 'own.js'], options, host)
  return ts.getPreEmitDiagnostics(program).map(({ file, start }) => file.text.slice(start).split('\n')[0])
}

test('the declarations accept a script that loads, and refuse mistakes', async () => {
  await (await setup({})).analytics.plugins.live.load(script)
  const mistakes = ["fetch('/x')", 'analytics.track(1)', "new LivePlugin('early')"]
  expect(typeErrors([script, ...mistakes].join('\n'))).toEqual(["fetch('/x')", '1)', "'early')"])
})

test('the declarations name exactly the globals that the sandbox adds', async () => {
  const declared = [...readFileSync(declarations, 'utf8').matchAll(/^declare \w+ (\w+)/gm)].map(
    ([, name]) => name,
  )
  const { analytics, a } = await setup({
    fallback: `analytics.track('Globals', { names: Object.keys(globalThis) })`,
  })
  await analytics.flush()
  expect(a[0].properties.names.toSorted()).toEqual(declared.toSorted())
})
