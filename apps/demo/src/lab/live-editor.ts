import { live, type LiveScriptError } from '@x/live'
import { h, type JSX } from 'preact'
import { useState } from 'preact/hooks'
import { analytics } from '../analytics'
import { SendOrder } from './send-order'

const EXAMPLE = `class BigOrders extends LivePlugin {
  track(event) {
    event.properties.bigOrder = event.properties.revenue > 50
    return event // or null, to drop it
  }
}
analytics.add(new BigOrders(LivePluginType.enrichment, null))`

/** The plugin joins the running instance with its first script. Only then is the sandbox downloaded. */
const plugin = live({ cache: false })

async function run(source: string): Promise<void> {
  if (!analytics.find(plugin.name)) await analytics.add(plugin)
  await plugin.methods.load(source)
}

export function LiveEditor(): JSX.Element {
  const [status, setStatus] = useState('')
  const [error, setError] = useState('')

  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    const source = String(new FormData(event.currentTarget as HTMLFormElement).get('source'))
    setError('')
    setStatus('Loading…')
    try {
      await run(source)
      setStatus('Running. The next event goes through it.')
    } catch (cause) {
      setStatus('')
      setError(`Nothing was replaced. ${(cause as LiveScriptError).message}`)
    }
  }

  return h(
    'form',
    { onSubmit },
    h(
      'label',
      null,
      'Script, run in a sandbox with no network or DOM. No release and no reload.',
      h('textarea', {
        name: 'source',
        rows: 7,
        wrap: 'off',
        spellcheck: false,
        autocapitalize: 'off',
        defaultValue: EXAMPLE,
      }),
    ),
    h('div', { class: 'error', role: 'alert' }, error),
    h(
      'div',
      { class: 'actions' },
      h('button', { class: 'action primary' }, 'Run script'),
      h(SendOrder, { total: 80 }),
      h('span', { class: 'success', role: 'status' }, status),
    ),
  )
}
