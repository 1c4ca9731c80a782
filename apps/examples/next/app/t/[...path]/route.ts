import { analytics } from '@/lib/analytics.server'

export const POST = analytics.collect
