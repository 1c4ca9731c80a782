import { useEffect, useState } from 'preact/hooks'
import type { CollectorState } from '../server/collector'

/** Follows the collector while `active`. Polling with `fetch` would crowd the shop's own signals out of the buffer. */
export function useCollector(active: boolean): CollectorState {
  const [state, setState] = useState<CollectorState>({ down: false, arrivals: [] })
  useEffect(() => {
    if (!active) return
    const source = new EventSource('/collector/changes')
    source.onmessage = ({ data }: MessageEvent<string>) => setState(JSON.parse(data) as CollectorState)
    return () => source.close()
  }, [active])
  return state
}
