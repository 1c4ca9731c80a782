import { useEffect } from 'react'
import { analytics } from './analytics'

export function useIdentify(userId: string | undefined): void {
  useEffect(() => {
    if (userId && userId !== analytics.user('userId')) analytics.identify(userId)
  }, [userId])
}
