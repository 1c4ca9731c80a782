import Link from 'next/link'
import type { ReactNode } from 'react'
import { ConsentBanner } from './consent-banner'

export const metadata = { title: 'Shop' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Home</Link> <Link href="/pricing">Pricing</Link>
        </nav>
        {children}
        <ConsentBanner />
      </body>
    </html>
  )
}
