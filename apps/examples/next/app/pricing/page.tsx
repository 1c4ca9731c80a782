import { analytics } from '@/lib/analytics.server'

export const metadata = { title: 'Pricing' }

async function subscribe() {
  'use server'
  await analytics.track('Subscribed', { plan: 'pro' })
}

export default function Pricing() {
  return (
    <form action={subscribe}>
      <h1>Pricing</h1>
      <button>Subscribe</button>
    </form>
  )
}
