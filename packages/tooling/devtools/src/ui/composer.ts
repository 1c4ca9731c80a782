import { h, type JSX } from 'preact'
import { useState } from 'preact/hooks'

export type Send = (name: string, properties: object) => void

const EXAMPLE = '{ "buttonText": "Try it", "campaignId": null }'

function parseProperties(text: string): object {
  const value: unknown = JSON.parse(text.trim() || '{}')
  if (typeof value === 'object' && value && !Array.isArray(value)) return value
  throw new Error('expected { "key": value }')
}

/** A form that makes a real `track` call. */
export function Composer({ send }: { send: Send }): JSX.Element {
  const [error, setError] = useState('')

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    const name = String(fields.get('event')).trim()
    if (!name) return setError('Give the event a name.')
    try {
      send(name, parseProperties(String(fields.get('properties'))))
      setError('')
    } catch (cause) {
      setError(`Properties must be a JSON object: ${(cause as Error).message}`)
    }
  }

  return h(
    'form',
    { class: 'composer', onSubmit },
    h('label', null, 'Event name', h('input', { name: 'event', defaultValue: 'Button Clicked' })),
    h(
      'label',
      { class: 'wide' },
      'Properties (JSON)',
      h('textarea', { name: 'properties', rows: 1, spellcheck: false, defaultValue: EXAMPLE }),
    ),
    h('button', { class: 'action primary' }, 'Send'),
    h('p', { role: 'alert' }, error),
  )
}
