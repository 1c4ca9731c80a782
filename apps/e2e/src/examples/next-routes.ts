// Routes that the tests add to the Next.js example: the awkward ones that a real app has.

const SERVER = "import { analytics } from '@/lib/analytics.server'"
const NAVIGATION = "import { redirect } from 'next/navigation'"
const DYNAMIC = "import { connection } from 'next/server'"

export const EXTRA_ROUTES: Record<string, string> = {
  'app/links/page.tsx': `import Link from 'next/link'
    export const metadata = { title: 'Links' }
    export default function Links() {
      const paths = ['/slow', '/old', '/pricing']
      return paths.map((path) => <Link key={path} href={path} prefetch={false}>{path}</Link>)
    }`,
  'app/slow/page.tsx': `${DYNAMIC}
    export async function generateMetadata() {
      await connection()
      await new Promise((resolve) => setTimeout(resolve, 1500))
      return { title: 'Slow' }
    }
    export default async function Slow() {
      await connection()
      return <h1>Slow</h1>
    }`,
  'app/old/page.tsx': `${NAVIGATION}
    export default function Old() {
      redirect('/pricing')
    }`,
  'app/report/page.tsx': `${SERVER}
    export default async function Report() {
      await analytics.track('Report Viewed')
      return <h1>Report</h1>
    }`,
  'app/frozen/page.tsx': `${SERVER}
    export const dynamic = 'force-static'
    export default async function Frozen() {
      await analytics.track('Frozen Viewed')
      return <h1>Frozen</h1>
    }`,
  'app/scripted/page.jsx': `'use client'
    import { Analytics } from '@x/core'
    import { live } from '@x/live'
    Analytics({ plugins: [live({ url: process.env.SCRIPT_URL ?? '/tracking.js' })] })
    export default function Scripted() {
      return <h1>Scripted</h1>
    }`,
  'app/api/scripted/route.js': `import { Analytics } from '@x/core'
    import { live } from '@x/live'
    import { serverAnalytics } from '@x/next'
    const fallback = \`analytics.add(new (class extends LivePlugin {
      track(event) { return { ...event, event: 'Renamed' } }
    })(LivePluginType.enrichment, null))\`
    const events = []
    const sink = { name: 'sink', track: ({ payload }) => void events.push(payload.event) }
    const analytics = serverAnalytics('scripted', () => Analytics({ plugins: [live({ fallback }), sink] }))
    export async function GET() {
      await analytics.track('Original')
      await analytics.instance().flush()
      return Response.json(events)
    }`,
  'app/api/order/route.ts': `${SERVER}
    export async function POST(request: Request) {
      const { user } = await request.json()
      if (user) await analytics.identify(user)
      const { destinations } = await analytics.track('Order Completed', { user })
      return Response.json(destinations.webhook)
    }`,
}
