import { h, type JSX } from 'preact'
import { analytics } from '../analytics'

export function SignIn({ onSignIn }: { onSignIn(email: string): void }): JSX.Element {
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    const email = String(fields.get('email'))
    void analytics.identify('customer-42', {
      email,
      favouriteBrew: String(fields.get('brew')),
      loyaltyTier: null,
    })
    onSignIn(email)
  }

  return h(
    'form',
    { class: 'narrow', onSubmit },
    h('h2', { tabIndex: -1 }, 'Welcome back'),
    h('p', { class: 'lead' }, 'Any address will do. Watch the redact step hide it.'),
    h(
      'label',
      null,
      'Email',
      h('input', { name: 'email', type: 'email', required: true, defaultValue: 'you@example.com' }),
    ),
    h(
      'label',
      null,
      'Favourite brew',
      h(
        'select',
        { name: 'brew' },
        ['Pour-over', 'Espresso', 'Cold brew'].map((brew) => h('option', null, brew)),
      ),
    ),
    h('button', { class: 'button primary' }, 'Continue'),
  )
}
