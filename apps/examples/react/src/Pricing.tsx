import { analytics } from './analytics'

export function Pricing() {
  return (
    <main>
      <title>Pricing</title>
      <h1>Pricing</h1>
      <button onClick={() => analytics.track('Subscribed', { plan: 'pro' })}>Subscribe</button>
    </main>
  )
}
